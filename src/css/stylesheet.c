#include "css/stylesheet.h"

#include "css/scan.h"

/* FNV-1a. Setting one bit folds the case of letters, and only makes a few other bytes collide. */
Key css_key(PartKind kind, Slice name) {
    Key key = 2166136261U + kind;
    for (size_t i = 0; i < name.length; i++)
        key = (key ^ ((unsigned char)name.at[i] | 0x20U)) * 16777619U;
    return key;
}

static Key subject_key(const Selector *selector) {
    static const PartKind rarest_first[] = {PART_ID, PART_CLASS, PART_TYPE, PART_ATTRIBUTE};
    for (size_t i = 0; i < COUNT_OF(rarest_first); i++) {
        const SelectorPart *part =
            selector_find_beside(selector, selector->part_count - 1, rarest_first[i]);
        if (part)
            return css_key(part->kind, part->name);
    }
    return KEY_OF_ANY;
}

static KeyFilter ancestor_keys(const Selector *selector) {
    KeyFilter keys = 0;
    bool is_ancestor = false;
    for (const SelectorPart *part = selector->parts + selector->part_count;
         part-- != selector->parts;) {
        if (part_is_combinator(part))
            is_ancestor = part->kind <= PART_CHILD;
        else if (is_ancestor && (part->kind == PART_CLASS || part->kind == PART_ID))
            keys |= key_filter(css_key(part->kind, part->name));
    }
    return keys;
}

static bool has_upper_case_type(const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        if (selector->parts[i].kind == PART_TYPE &&
            *selector->parts[i].name.at != to_lower(*selector->parts[i].name.at))
            return true;
    return false;
}

static void build_index(Arena *arena, StyleSheet *sheet) {
    for (sheet->bucket_count = 1; sheet->bucket_count < 2 * sheet->rules.count;)
        sheet->bucket_count *= 2;
    sheet->buckets = ARENA_ARRAY(arena, const Indexed *, sheet->bucket_count);
    for (uint32_t rule = (uint32_t)sheet->rules.count; rule--;) {
        const Selectors *selectors = &sheet->rules.items[rule].selectors;
        for (size_t i = 0; i < selectors->count; i++) {
            const Selector *selector = &selectors->items[i];
            Key key = subject_key(selector);
            Indexed *entry = arena_alloc(arena, sizeof *entry);
            *entry = (Indexed){sheet_candidates(sheet, key), key, rule, ancestor_keys(selector),
                               selector};
            sheet->buckets[key & (sheet->bucket_count - 1)] = entry;
            sheet->has_upper_case_types |= has_upper_case_type(selector);
        }
    }
}

/* An import counts only before the first rule. */
static void read_at_rule(Arena *arena, StyleSheet *sheet, Slice prelude) {
    sheet->has_layers |= slice_starts_folded(prelude, SLICE("@layer"));
    if (!slice_starts_folded(prelude, SLICE("@import")) || sheet->rules.count)
        return;
    Slice rest = slice_from(prelude, strlen("@import"));
    Slice address = css_unquoted(css_next_term(&rest));
    sheet->has_layers |= slice_starts_folded(slice_trim(rest), SLICE("layer"));
    VECTOR_PUSH(arena, sheet->imports, (CssImport){address, slice_trim(rest)});
}

const StyleSheet *css_read_sheet(Arena *arena, Slice text) {
    StyleSheet *sheet = ARENA_NEW(arena, StyleSheet);
    sheet->text = text;
    const CssGroup *group = NULL;
    size_t depth = 0;
    CssRules rules = {.rest = text};
    for (CssRule rule; css_next_rule(&rules, &rule);) {
        for (; depth > rule.depth && group; depth--)
            group = group->outer;
        if (rule.is_group) {
            CssGroup *inner = arena_alloc(arena, sizeof *inner);
            *inner = (CssGroup){rule.prelude, group};
            group = inner;
            depth++;
        }
        size_t import_count = sheet->imports.count;
        if (slice_starts(rule.prelude, SLICE("@")))
            read_at_rule(arena, sheet, rule.prelude);
        else if (rule.block.at)
            VECTOR_PUSH(arena, sheet->rules,
                        (StyleRule){rule.prelude, rule.block,
                                    css_read_selectors(arena, rule.prelude), group,
                                    rule.conditional, rule.is_closed});
        if (sheet->imports.count > import_count)
            sheet->after_imports = rules.rest.at;
    }
    build_index(arena, sheet);
    return sheet;
}
