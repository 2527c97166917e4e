#include "style/match.h"

/* A selector in the list of those that have the same key. */
typedef struct Indexed {
    struct Indexed *next;
    const Selector *selector;
    const Name *types; /* For each part that is a type. */
    Match match;
} Indexed;

Name type_selector_name(Names *names, const SelectorPart *part) {
    return names_intern(names, lower_case_copy(names->arena, part->name));
}

bool has_class(Slice classes, Slice wanted) {
    if (classes.length <= wanted.length)
        return slice_equals(classes, wanted);
    while (classes.length)
        if (slice_equals(slice_next_word(&classes), wanted))
            return true;
    return false;
}

static void push_keyed(Matcher *matcher, Map *map, Slice key, Indexed *entry) {
    entry->next = map_get(map, key);
    map_put(matcher->arena, map, key, entry);
}

static void index_by_key(Matcher *matcher, Indexed *entry) {
    const Selector *selector = entry->selector;
    size_t last = selector->part_count - 1;
    const Style *self = entry->match.rule->self;
    if (self && self->name.length) {
        bool is_subject = selector_find_beside(selector, last, PART_SELF);
        push_keyed(matcher, is_subject ? &matcher->by_style : &matcher->by_outer_style, self->name,
                   entry);
        return;
    }
    const SelectorPart *key = selector_find_beside(selector, last, PART_ID);
    if (key || (key = selector_find_beside(selector, last, PART_CLASS))) {
        push_keyed(matcher, key->kind == PART_ID ? &matcher->by_id : &matcher->by_class, key->name,
                   entry);
        return;
    }
    key = selector_find_beside(selector, last, PART_TYPE);
    Name name = key ? entry->types[key - selector->parts] : NAME_NONE;
    while (matcher->by_name.count <= name)
        VECTOR_PUSH(matcher->arena, matcher->by_name, NULL);
    entry->next = matcher->by_name.items[name];
    matcher->by_name.items[name] = entry;
}

void matcher_add(Matcher *matcher, StyleRule *rule) {
    for (size_t i = 0; i < rule->selectors.count; i++) {
        const Selector *selector = &rule->selectors.items[i];
        Name *types = ARENA_ARRAY(matcher->arena, Name, selector->part_count);
        Indexed *entry = arena_alloc(matcher->arena, sizeof *entry);
        *entry =
            (Indexed){.selector = selector,
                      .types = types,
                      .match = {rule, selector->specificity, matcher->count++, !rule->conditional}};
        for (size_t j = 0; j < selector->part_count; j++) {
            const SelectorPart *part = &selector->parts[j];
            if (part->kind == PART_TYPE)
                types[j] = type_selector_name(matcher->names, part);
            else if (part->kind == PART_OTHER || part->kind == PART_SIBLING)
                entry->match.certain = false;
        }
        index_by_key(matcher, entry);
    }
}

static bool spend(Matcher *matcher, size_t steps) {
    matcher->steps_left -= steps < matcher->steps_left ? steps : matcher->steps_left;
    return matcher->steps_left != 0;
}

static bool fits(Matcher *matcher, const Indexed *entry, size_t index, const Subject *subject) {
    const SelectorPart *part = &entry->selector->parts[index];
    switch (part->kind) {
    case PART_TYPE:
        return entry->types[index] == subject->name;
    case PART_ID:
        return slice_equals(part->name, subject->id);
    case PART_LINK:
        return subject->is_link;
    case PART_SELF:
        return sheet_has(subject->styles, entry->match.rule->self);
    case PART_CLASS:
        return spend(matcher, subject->classes.length / 16) &&
               has_class(subject->classes, part->name);
    default:
        return true;
    }
}

/* HOPELESS: no element further up can do better, so the search need not go back. */
typedef enum { MATCHED, MISSED, HOPELESS } Outcome;

/* Tries the parts before `end` on the open element number `depth` and its ancestors. */
static Outcome try_parts(Matcher *matcher, const Indexed *entry, size_t end, size_t depth) {
    const SelectorPart *parts = entry->selector->parts;
    if (!spend(matcher, 1))
        return HOPELESS;
    for (; end && !part_is_combinator(&parts[end - 1]); end--)
        if (!fits(matcher, entry, end - 1, &matcher->open.items[depth]))
            return MISSED;
    if (end == 0 || parts[end - 1].kind == PART_SIBLING)
        return MATCHED;
    while (depth--) {
        Outcome outcome = try_parts(matcher, entry, end - 1, depth);
        if (outcome != MISSED || parts[end - 1].kind == PART_CHILD)
            return outcome;
    }
    return HOPELESS;
}

static void try_list(Matcher *matcher, const Indexed *entry) {
    for (; entry && matcher->steps_left; entry = entry->next)
        if (try_parts(matcher, entry, entry->selector->part_count, matcher->open.count - 1) ==
            MATCHED)
            VECTOR_PUSH(matcher->arena, matcher->matches, entry->match);
}

static void offer_to_descendants(Matcher *matcher, const Indexed *list) {
    for (size_t i = 0; list && i < matcher->from_outside.count; i++)
        if (matcher->from_outside.items[i] == list)
            return;
    if (list)
        VECTOR_PUSH(matcher->arena, matcher->from_outside, list);
}

void matcher_enter(Matcher *matcher, Subject subject) {
    subject.outside_count = matcher->from_outside.count;
    VECTOR_PUSH(matcher->arena, matcher->open, subject);
    matcher->matches.count = 0;
    if (matcher->by_name.count)
        try_list(matcher, matcher->by_name.items[NAME_NONE]);
    if (subject.name < matcher->by_name.count)
        try_list(matcher, matcher->by_name.items[subject.name]);
    if (subject.id.length)
        try_list(matcher, map_get(&matcher->by_id, subject.id));
    for (size_t i = 0; i < matcher->from_outside.count; i++)
        try_list(matcher, matcher->from_outside.items[i]);
    for (const StyleUse *use = subject.styles; use; use = use->next) {
        try_list(matcher, map_get(&matcher->by_style, use->style->name));
        offer_to_descendants(matcher, map_get(&matcher->by_outer_style, use->style->name));
    }
    while (matcher->by_class.count && subject.classes.length)
        try_list(matcher, map_get(&matcher->by_class, slice_next_word(&subject.classes)));
}
