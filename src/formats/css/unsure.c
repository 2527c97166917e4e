/* Lists the rules of a sheet that ordinary matching leaves out or does not fully understand. */
#include "formats/css/stylesheet.h"

#include "formats/css/scan.h"

/* mend_sheet() goes down to the first of these depths. We parse down to the second. */
enum { MENDED_DEPTH = 3, MOST_DEPTH = 8 };

typedef struct {
    Arena *arena;
    StyleSheet *sheet;
    int depth;
} Finder;

static void add_rule(Finder finder, UnsureRule rule, const Selectors *parent);

static const Selectors *keep(Finder finder, Selectors selectors) {
    return memcpy(arena_alloc(finder.arena, sizeof selectors), &selectors, sizeof selectors);
}

/* The text in the first pair of round brackets. It is removed from `rest`. */
static Slice take_brackets(Slice *rest) {
    slice_split(rest, '(');
    Slice inside = slice_between(rest->at, css_find(*rest, ")"));
    *rest = slice_from(*rest, inside.length);
    return inside;
}

/* Adds selectors that have no block of their own, and returns them. */
static Selectors add_selectors(Finder finder, Slice text, const Selectors *parent) {
    Selectors selectors = css_read_nested_selectors(finder.arena, text, parent);
    selectors.is_unknown = selectors.count == 0;
    finder.depth++;
    add_rule(finder, (UnsureRule){text, SLICE(""), selectors, false, false}, NULL);
    return selectors;
}

/* Adds the inside of each :has() and "of". Returns whether any part is unknown. */
static bool search_parts(Finder finder, const Selectors *selectors) {
    bool has_unknown = false;
    for (Selector *it = selectors->items; it != selectors->items + selectors->count; it++) {
        for (uint32_t i = 0; i < it->part_count; i++) {
            const SelectorPart *part = &it->parts[i];
            Slice text = part->text;
            const char *of = part->kind == PART_UNKNOWN ? slice_find(text, SLICE(" of ")) : NULL;
            has_unknown |= part->kind == PART_UNKNOWN;
            if (part->kind == PART_IS || part->kind == PART_NOT) {
                has_unknown |= search_parts(finder, part->arguments);
            } else if (part->kind == PART_UNKNOWN && css_is_one_of(part->name, "is where not")) {
                add_rule(finder, (UnsureRule){.prelude = text, .selectors.is_unknown = true}, NULL);
            } else if (of) {
                add_selectors(finder, slice_between(of + strlen(" of "), slice_end(text) - 1),
                              NULL);
            } else if (part->kind == PART_STATE && css_is_one_of(part->name, "has")) {
                Selector *start = ARENA_NEW(finder.arena, Selector);
                *start = (Selector){.parts = it->parts, .part_count = i + 1};
                add_selectors(finder, take_brackets(&text),
                              keep(finder, (Selectors){.items = start, .count = 1}));
            }
        }
    }
    return has_unknown;
}

static void add_nested_rules(Finder finder, const UnsureRule *outer, const Selectors *parent) {
    CssRules rules = {.rest = outer->block, .is_nested = true};
    finder.depth++;
    for (CssRule it; css_next_rule(&rules, &it);) {
        if (!it.block.at)
            continue;
        UnsureRule rule = {it.prelude, it.block,
                           css_read_nested_selectors(finder.arena, it.prelude, parent), false,
                           outer->has_stand_ins && finder.depth <= MENDED_DEPTH &&
                               css_read_selectors(finder.arena, it.prelude).count};
        finder.sheet->has_nested_rules |= rule.selectors.count != 0;
        add_rule(finder, rule, parent);
    }
}

/* The rules in "@scope (a) to (b)" count as nested in "a". Those in an unknown at-rule count as if
 * it always applied. The blocks of @font-face and the like hold no rules, so they add nothing. */
static void add_at_rule(Finder finder, UnsureRule rule, const Selectors *parent) {
    Slice rest = rule.prelude;
    if (slice_starts_folded(rest, SLICE("@scope"))) {
        parent = keep(finder, add_selectors(finder, take_brackets(&rest), parent));
        if (slice_find(rest, SLICE("(")))
            add_selectors(finder, take_brackets(&rest), parent);
    }
    rule.has_stand_ins = false;
    if (!slice_find_folded(rule.prelude, SLICE("keyframes")))
        add_nested_rules(finder, &rule, parent);
}

static void add_rule(Finder finder, UnsureRule rule, const Selectors *parent) {
    if (finder.depth > MOST_DEPTH) {
        rule.selectors = (Selectors){.is_unknown = true};
    } else if (slice_starts(rule.prelude, SLICE("@"))) {
        add_at_rule(finder, rule, parent);
        return;
    }
    bool is_nesting = rule.selectors.count && slice_find(rule.block, SLICE("{"));
    if ((rule.selectors.count && search_parts(finder, &rule.selectors)) || is_nesting ||
        !rule.is_ordinary || rule.selectors.is_unknown ||
        slice_find_folded(rule.block, SLICE("attr(")))
        VECTOR_PUSH(finder.arena, finder.sheet->unsure_rules, rule);
    if (is_nesting)
        add_nested_rules(finder, &rule, keep(finder, rule.selectors));
}

void css_find_unsure_rules(Arena *arena, StyleSheet *sheet, UnsureRule rule) {
    add_rule((Finder){arena, sheet, 0}, rule, NULL);
}
