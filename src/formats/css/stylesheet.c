#include "formats/css/stylesheet.h"

#include "formats/css/scan.h"

/* FNV-1a. The "| 0x20" folds the case of letters, and makes only a few other bytes collide. */
SelectorKey css_key(PartKind kind, Slice name) {
    SelectorKey key = 2166136261U + kind;
    for (size_t i = 0; i < name.length; i++)
        key = (key ^ ((unsigned char)name.at[i] | 0x20U)) * 16777619U;
    return key ^ key >> 16; /* Filters and buckets use the low bits. */
}

static SelectorKey subject_key(const Selector *selector) {
    static const PartKind rarest_first[] = {PART_ID, PART_CLASS, PART_TYPE, PART_ATTRIBUTE};
    for (size_t i = 0; i < COUNT_OF(rarest_first); i++) {
        const SelectorPart *part =
            selector_find_in_compound(selector, selector->part_count - 1, rarest_first[i]);
        if (part)
            return css_key(part->kind, part->name);
    }
    return KEY_OF_ANY;
}

static void add_ancestor_keys(IndexEntry *entry) {
    const SelectorPart *first = entry->selector->parts, *part = first + entry->selector->part_count;
    bool is_ancestor = false;
    for (size_t count = 0; part-- != first && count < ANCESTOR_KEYS;) {
        if (part_is_combinator(part))
            is_ancestor = part->kind <= PART_CHILD;
        else if (is_ancestor && part_is_name(part))
            entry->ancestors[count++] = (uint16_t)css_key(part->kind, part->name);
    }
}

static bool has_upper_case_type(const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        if (selector->parts[i].kind == PART_TYPE &&
            *selector->parts[i].name.at != to_lower(*selector->parts[i].name.at))
            return true;
    return false;
}

static void build_index(Arena *arena, StyleSheet *sheet) {
    size_t selector_count = 0;
    for (size_t i = 0; i < sheet->rules.count; i++)
        selector_count += sheet->rules.items[i].selectors.count;
    for (sheet->bucket_count = 1; sheet->bucket_count < 2 * selector_count;)
        sheet->bucket_count *= 2;
    sheet->buckets = ARENA_ARRAY(arena, const IndexEntry *, sheet->bucket_count);
    for (uint32_t rule = (uint32_t)sheet->rules.count; rule--;) {
        const Selectors *selectors = &sheet->rules.items[rule].selectors;
        for (size_t i = 0; i < selectors->count; i++) {
            const Selector *selector = &selectors->items[i];
            SelectorKey key = subject_key(selector);
            IndexEntry *entry = arena_alloc(arena, sizeof *entry);
            *entry = (IndexEntry){sheet_candidates(sheet, key), key, rule, {0}, selector};
            add_ancestor_keys(entry);
            sheet->buckets[key & (sheet->bucket_count - 1)] = entry;
            sheet->has_upper_case_types |= has_upper_case_type(selector);
        }
    }
}

/* If `rest` starts with `name` or `name(...)`, removes that and returns the text in brackets. */
static Slice take_function(Slice *rest, Slice name) {
    Slice after = *rest, term = css_next_term(&after);
    if (!slice_starts_folded(term, name))
        return (Slice){0};
    term = slice_from(term, name.length);
    if (term.length && !(slice_take(&term, SLICE("(")) && slice_ends_folded(term, SLICE(")"))))
        return (Slice){0};
    *rest = after;
    return (Slice){term.at, term.length ? term.length - 1 : 0};
}

static void read_import(Arena *arena, StyleSheet *sheet, Slice prelude) {
    Slice rest = slice_from(prelude, strlen("@import"));
    CssImport import = {.url = css_unquoted(css_next_term(&rest))};
    import.layer = take_function(&rest, SLICE("layer"));
    import.supports = take_function(&rest, SLICE("supports"));
    import.media = slice_trim(rest);
    sheet->has_layers |= import.layer.at != NULL;
    VECTOR_PUSH(arena, sheet->imports, import);
}

/* An import counts only before the first block. */
static void read_imports(Arena *arena, StyleSheet *sheet) {
    CssRules rules = {.rest = sheet->text};
    for (CssRule rule; css_next_rule(&rules, &rule) && !rule.block.at && !rule.is_group;) {
        if (slice_starts_folded(rule.prelude, SLICE("@import"))) {
            read_import(arena, sheet, rule.prelude);
            sheet->after_imports = rules.rest.at;
        }
    }
}

static void read_rules(Arena *arena, StyleSheet *sheet) {
    const CssGroup *group = NULL;
    CssRules rules = {.rest = sheet->text};
    for (CssRule rule; css_next_rule(&rules, &rule);) {
        while (group && group->depth > rule.depth)
            group = group->outer;
        sheet->has_layers |= slice_starts_folded(rule.prelude, SLICE("@layer"));
        if (rule.is_group)
            group = css_group(arena, rule.prelude, group);
        if (!rule.block.at)
            continue;
        bool is_style = !slice_starts(rule.prelude, SLICE("@"));
        Selectors selectors = is_style ? css_read_selectors(arena, rule.prelude) : (Selectors){0};
        if (is_style)
            VECTOR_PUSH(arena, sheet->rules,
                        (StyleRule){rule.prelude, rule.block, selectors, group, rule.is_conditional,
                                    rule.is_closed});
        css_find_unsure_rules(arena, sheet,
                              (UnsureRule){rule.prelude, rule.block, selectors, true, true});
    }
}

const CssGroup *css_group(Arena *arena, Slice prelude, const CssGroup *outer) {
    CssGroup *group = arena_alloc(arena, sizeof *group);
    *group = (CssGroup){prelude, outer, outer ? outer->depth + 1 : 1};
    return group;
}

const StyleSheet *css_read_sheet(Arena *arena, Slice text) {
    StyleSheet *sheet = ARENA_NEW(arena, StyleSheet);
    sheet->text = text;
    read_imports(arena, sheet);
    read_rules(arena, sheet);
    build_index(arena, sheet);
    return sheet;
}
