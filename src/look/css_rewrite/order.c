/* Patches come after the whole of an external sheet. So a patch could beat a later rule of the same
 * specificity, which used to win. This copies such later rules too. */
#include "look/css_rewrite/rewriter.h"

/* What a patch sets on an element. */
typedef struct Override {
    uint32_t specificity;
    const AuthorRule *rule;
    const struct Override *next;
} Override;

static bool is_overridden(Rewriter *rewriter, const Map *overrides, const ExternalMatch *use,
                          const AuthorRule *rule) {
    for (const Override *it = map_get(overrides, POINTER_KEY(use->element));
         it && rewriter_spend(rewriter, 1); it = it->next)
        if (it->rule->sheet->element == rule->sheet->element &&
            it->specificity == use->match.selector->specificity &&
            it->rule->declared_values->families & rule->declared_values->families)
            return true;
    return false;
}

static void keep_rule_order(Rewriter *rewriter, Map *overrides, const Patch *patch,
                            uint32_t order) {
    Arena *arena = rewriter->page->arena;
    const AuthorRule *rule = assets_rule(rewriter->assets, order);
    const ExternalMatch *first = patch->external_matches.items,
                        *end = first + patch->external_matches.count;
    for (const ExternalMatch *it = first; it < end; it++)
        if (!it->is_reverted && is_overridden(rewriter, overrides, it, rule))
            add_copy(rewriter, order, rewrite_selector(rewriter, it->element, &it->match));
    for (const ExternalMatch *it = first; it < end; it++) {
        if (!it->is_reverted && patch->copies.count == 0)
            continue;
        Override *added = arena_alloc(arena, sizeof *added);
        *added = (Override){it->match.selector->specificity, rule,
                            map_get(overrides, POINTER_KEY(it->element))};
        map_put(arena, overrides, POINTER_KEY(it->element), added);
    }
}

void keep_order(Rewriter *rewriter) {
    Map overrides = {0}; /* By element. */
    for (uint32_t order = 0; order < rewriter->assets->rule_count; order++)
        if (rewriter->patches[order] && rewriter->patches[order]->external_matches.count)
            keep_rule_order(rewriter, &overrides, rewriter->patches[order], order);
}
