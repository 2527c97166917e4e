#include "formats/css/properties.h"

#include "formats/css/edit.h"
#include "formats/css/hashless_properties.h"
#include "formats/css/scan.h"
#include "formats/css/unitless_properties.h"

static void add_unit(Editor *editor, Slice property, Slice term) {
    float number = 0;
    Slice unit = term;
    if (css_read_number(&unit, &number) && unit.length == 0 && number != 0 &&
        css_is_one_of(property, unitless_properties))
        buffer_add_string(editor_insert(editor, unit.at), "px");
}

/* A browser reads a colour that starts with a digit as a number, and pads it: 123 is #000123. */
static void add_hash(Editor *editor, Slice property, Slice term) {
    enum { SHORT_FORM = 3, LONG_FORM = 6 };
    for (size_t i = 0; i < term.length; i++)
        if (!is_hex_digit(term.at[i]))
            return;
    bool numeric = is_digit(*term.at);
    bool fits =
        numeric ? term.length <= LONG_FORM : term.length == SHORT_FORM || term.length == LONG_FORM;
    if (fits && css_is_one_of(property, hashless_properties))
        buffer_format(editor_insert(editor, term.at), "#%.*s",
                      numeric ? LONG_FORM - (int)term.length : 0, "00000");
}

static Slice edit_terms(Arena *arena, Slice declarations, void (*edit)(Editor *, Slice, Slice)) {
    Editor editor = editor_start(arena, declarations);
    for (CssDeclaration declaration; css_next_declaration(&declarations, &declaration);)
        for (Slice term; (term = css_next_term(&declaration.value)).length;)
            edit(&editor, declaration.name, term);
    return editor_finish(&editor);
}

Slice css_add_units(Arena *arena, Slice declarations) {
    return edit_terms(arena, declarations, add_unit);
}

Slice css_add_hashes(Arena *arena, Slice declarations) {
    return edit_terms(arena, declarations, add_hash);
}
