/* A patch comes after the whole of an outside sheet, so a later rule of the same weight that used
 * to beat the patched one must be said again too. */
#include "look/css_rewrite/follower.h"

#include <stdlib.h>

/* What a patch sets on an element. */
typedef struct Claim {
    uint32_t specificity;
    Families families;
    const Node *link;
    struct Claim *next;
} Claim;

static int compare_uses(const void *left, const void *right) {
    const Use *a = left, *b = right;
    if (a->match.order != b->match.order)
        return a->match.order < b->match.order ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

static bool is_claimed(Follower *follower, const Map *claims, const Use *use,
                       const AuthorRule *rule) {
    for (const Claim *it = map_get(claims, POINTER_KEY(use->element));
         it && follower_spend(follower, 1); it = it->next)
        if (it->link == rule->sheet->element &&
            it->specificity == use->match.selector->specificity &&
            it->families & rule->settings->families)
            return true;
    return false;
}

static void add_claim(Arena *arena, Map *claims, const Use *use, const AuthorRule *rule) {
    Claim *claim = arena_alloc(arena, sizeof *claim);
    *claim = (Claim){use->match.selector->specificity, rule->settings->families,
                     rule->sheet->element, map_get(claims, POINTER_KEY(use->element))};
    map_put(arena, claims, POINTER_KEY(use->element), claim);
}

/* The uses are those of one rule. */
static void keep_place(Follower *follower, Map *claims, const Use *first, const Use *end) {
    uint32_t order = first->match.order;
    const AuthorRule *rule = assets_rule(follower->assets, order);
    for (const Use *use = first; use < end; use++)
        if (!use->is_undone && is_claimed(follower, claims, use, rule))
            add_copy(follower, order, translate(follower, use->element, &use->match));
    const Patch *patch = follower->patches[order];
    for (const Use *use = first; patch && use < end; use++)
        if (use->is_undone || patch->copies.count)
            add_claim(follower->page->arena, claims, use, rule);
}

void keep_order(Follower *follower) {
    Use *uses = follower->outside_uses.items;
    size_t count = follower->outside_uses.count;
    if (count == 0 || (follower->copies.count == 0 && follower->marks.count == 0))
        return;
    for (size_t i = 0; i < count; i++)
        uses[i].number = i;
    qsort(uses, count, sizeof *uses, compare_uses);
    Map claims = {0};
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && uses[end].match.order == uses[first].match.order)
            end++;
        keep_place(follower, &claims, &uses[first], &uses[end]);
    }
}
