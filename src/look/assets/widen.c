#include "look/assets/widen.h"

enum { LONGEST_TYPE = 16 };

static bool is_in(SheetTarget target, Name element, Trait set) {
    return name_set_has(&target.book->traits[set], element);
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

void add_stand_in(Buffer *out, Slice new_name, Slice prefix, Slice class) {
    buffer_format(out, "%.*s:where(.%.*s%.*s)", SLICE_ARGS(new_name), SLICE_ARGS(prefix),
                  SLICE_ARGS(class));
}

/* An escape in a type is a hack for some browser, and stays as it is. */
bool needs_lower_case(SheetTarget target, const SelectorPart *part) {
    Name name = type_name(target, part);
    return (grammar_element(target.grammar, name) || usual_stand_in(target, name)) &&
           slice_equals(part->text, part->name) &&
           !slice_equals(part->name, names_text(target.book->names, name));
}

Slice part_in_lower_case(SheetTarget target, const SelectorPart *part) {
    return needs_lower_case(target, part) ? names_text(target.book->names, type_name(target, part))
                                          : part->text;
}

void add_in_lower_case(Buffer *out, SheetTarget target, const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        buffer_add(out, part_in_lower_case(target, &selector->parts[i]));
}

bool needs_widening(SheetTarget target, const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        if (usual_stand_in(target, type_name(target, &selector->parts[i])))
            return true;
    return false;
}

void add_widened(Buffer *out, SheetTarget target, const Selector *selector) {
    const Names *names = target.book->names;
    for (size_t i = 0; i < selector->part_count; i++) {
        Name name = type_name(target, &selector->parts[i]);
        Name stand_in = usual_stand_in(target, name);
        if (stand_in)
            add_stand_in(out, names_text(names, stand_in), target.prefix, names_text(names, name));
        else
            buffer_add(out, part_in_lower_case(target, &selector->parts[i]));
    }
}

void add_proprietary(Buffer *list, SheetTarget target, const Selectors *selectors) {
    Selectors listed = css_read_selectors(list->arena, buffer_text(list));
    for (size_t i = 0; i < listed.count; i++)
        if (selector_is_proprietary(&listed.items[i]))
            return;
    for (size_t i = 0; i < selectors->count; i++) {
        if (selector_is_proprietary(&selectors->items[i])) {
            buffer_add_string(list, ", ");
            add_in_lower_case(list, target, &selectors->items[i]);
        }
    }
}
