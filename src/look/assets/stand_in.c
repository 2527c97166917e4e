#include "look/assets/stand_in.h"

enum { LONGEST_TYPE = 16 };

static bool is_in(SheetTarget target, Name element, ElementSet set) {
    return name_set_has(&target.book->element_sets[set], element);
}

Name usual_stand_in(SheetTarget target, Name element) {
    if (element == NAME_NONE || grammar_element(target.grammar, element))
        return NAME_NONE;
    return is_in(target, element, SET_AS_OBJECT)      ? NAME_object
           : is_in(target, element, SET_LIST)         ? NAME_ul
           : is_in(target, element, SET_PREFORMATTED) ? NAME_pre
           : is_in(target, element, SET_BLOCK)        ? NAME_div
           : rules_look(target.book, element)         ? NAME_span
                                                      : NAME_NONE;
}

Name type_name(SheetTarget target, const SelectorPart *part) {
    Slice type = part->name;
    if (part->kind != PART_TYPE || type.length > LONGEST_TYPE)
        return NAME_NONE;
    char lower[LONGEST_TYPE];
    for (size_t i = 0; i < type.length; i++)
        lower[i] = to_lower(type.at[i]);
    return names_find(target.book->names, (Slice){lower, type.length});
}

/* A type with an escape is a hack for some browser, so it stays as it is. */
Slice part_in_lower_case(SheetTarget target, const SelectorPart *part) {
    Name name = type_name(target, part);
    bool is_known = grammar_element(target.grammar, name) || usual_stand_in(target, name);
    return is_known && slice_equals(part->text, part->name) &&
                   !slice_equals(part->name, names_text(target.book->names, name))
               ? names_text(target.book->names, name)
               : part->text;
}

Slice selector_in_lower_case(Arena *arena, SheetTarget target, const Selector *selector) {
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < selector->part_count; i++)
        buffer_add(&out, part_in_lower_case(target, &selector->parts[i]));
    return buffer_text(&out);
}

bool needs_stand_ins(SheetTarget target, const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        if (usual_stand_in(target, type_name(target, &selector->parts[i])))
            return true;
    return false;
}

Slice selector_with_stand_ins(Arena *arena, SheetTarget target, const Selector *selector) {
    const Names *names = target.book->names;
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < selector->part_count; i++) {
        Name name = type_name(target, &selector->parts[i]);
        Name stand_in = usual_stand_in(target, name);
        if (stand_in)
            buffer_format(&out, "%.*s:where(.%.*s%.*s)", SLICE_ARGS(names_text(names, stand_in)),
                          SLICE_ARGS(target.prefix), SLICE_ARGS(names_text(names, name)));
        else
            buffer_add(&out, part_in_lower_case(target, &selector->parts[i]));
    }
    return buffer_text(&out);
}

void add_proprietary(Buffer *list, SheetTarget target, const Selectors *selectors) {
    Selectors listed = css_read_selectors(list->arena, buffer_text(list));
    for (size_t i = 0; i < listed.count; i++)
        if (selector_is_proprietary(&listed.items[i]))
            return;
    for (size_t i = 0; i < selectors->count; i++) {
        if (selector_is_proprietary(&selectors->items[i])) {
            buffer_add_string(list, ", ");
            buffer_add(list, selector_in_lower_case(list->arena, target, &selectors->items[i]));
        }
    }
}
