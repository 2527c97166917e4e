#include "formats/css/properties.h"

#include "base/map.h"
#include "formats/css/scan.h"

#define NAMED(literal) \
    { literal, sizeof(literal) - 1 }

/* A property is in the family whose name it starts with. The index here is the family's bit. */
static const Slice FAMILIES[] = {
    NAMED("font-size"),      NAMED("font-family"),     NAMED("font-weight"), NAMED("font-style"),
    NAMED("font-variant"),   NAMED("line-height"),     NAMED("color"),       NAMED("background"),
    NAMED("margin"),         NAMED("padding"),         NAMED("border"),      NAMED("list-style"),
    NAMED("text-align"),     NAMED("text-decoration"), NAMED("white-space"), NAMED("display"),
    NAMED("vertical-align"), NAMED("float"),           NAMED("clear"),       NAMED("width"),
    NAMED("height"),         NAMED("content"),         NAMED("overflow"),    NAMED("box-sizing")};

static Slice first_word(Slice property) {
    if (!slice_starts(property, SLICE("--")) && slice_take(&property, SLICE("-")))
        slice_split(&property, '-');
    return slice_split(&property, '-');
}

PropertyFamilies css_families(Slice property) {
    if (slice_equals_folded(property, SLICE("font")))
        return PROPERTY_BIT(CSS_LINE_HEIGHT + 1) - 1; /* "font" sets the first six families. */
    size_t family = 0;
    while (family < COUNT_OF(FAMILIES) && !slice_starts_folded(property, FAMILIES[family]))
        family++;
    if (family == COUNT_OF(FAMILIES)) /* For the rest, hash the first word after any -vendor-. */
        family += hash_slice(first_word(property)) % (64 - COUNT_OF(FAMILIES));
    return (PropertyFamilies)1 << family;
}

static Keyword find_keyword(Slice text) {
    for (Keyword keyword = 0; keyword < KEYWORD_OTHER; keyword++)
        if (keyword_name(keyword).length == text.length &&
            *keyword_name(keyword).at == to_lower(*text.at) &&
            slice_equals_folded(text, keyword_name(keyword)))
            return keyword;
    return KEYWORD_OTHER;
}

CssValue css_keyword_value(Slice text) {
    return (CssValue){.unit = UNIT_KEYWORD, .keyword = (uint8_t)find_keyword(text), .text = text};
}

CssValue css_read_value(Slice text) {
    static const struct {
        Slice name;
        Unit unit;
        float scale;
    } units[] = {{NAMED(""), UNIT_NONE, 1},       {NAMED("px"), UNIT_PX, 1},
                 {NAMED("%"), UNIT_PERCENT, 1},   {NAMED("em"), UNIT_EM, 1},
                 {NAMED("pt"), UNIT_PX, 4.F / 3}, {NAMED("pc"), UNIT_PX, 16},
                 {NAMED("in"), UNIT_PX, 96},      {NAMED("cm"), UNIT_PX, 37.795F},
                 {NAMED("mm"), UNIT_PX, 3.7795F}, {NAMED("ex"), UNIT_EM, 0.5F},
                 {NAMED("rem"), UNIT_PX, 16}};
    float number = 0;
    Slice unit = text;
    if (css_read_number(&unit, &number))
        for (size_t i = 0; i < COUNT_OF(units); i++)
            if (slice_equals_folded(unit, units[i].name))
                return (CssValue){(uint8_t)units[i].unit, KEYWORD_OTHER, number * units[i].scale,
                                  text};
    return css_keyword_value(text);
}

typedef struct {
    Arena *arena;
    DeclaredValues *declared_values;
    bool important;
} DeclarationReader;

/* A later value replaces an earlier one, so the list stays short however long the CSS is. */
static void add_declared_value(DeclarationReader *reader, Property property, CssValue value) {
    DeclaredValues *declared_values = reader->declared_values;
    for (size_t i = 0; i < declared_values->declared_values.count; i++) {
        DeclaredValue *old = &declared_values->declared_values.items[i];
        if (old->property == property && old->important == reader->important) {
            old->value = value;
            return;
        }
    }
    VECTOR_PUSH(reader->arena, declared_values->declared_values,
                (DeclaredValue){property, reader->important, value});
}

/* In standards mode, a number other than 0 needs a unit, except in line-height and font-weight. */
static void set(DeclarationReader *reader, Property property, Slice text) {
    CssValue value = css_read_value(text);
    if (value.unit == UNIT_NONE && property != CSS_LINE_HEIGHT && property != CSS_FONT_WEIGHT) {
        if (value.number != 0)
            return;
        value.unit = UNIT_PX;
    }
    if (text.length)
        add_declared_value(reader, property, value);
}

static void set_sides(DeclarationReader *reader, Property first, Slice rest) {
    Slice sides[SIDE_COUNT];
    for (unsigned side = 0; side < SIDE_COUNT; side++) {
        sides[side] = css_next_term(&rest);
        if (side && sides[side].length == 0)
            sides[side] = sides[side == SIDE_LEFT ? SIDE_RIGHT : SIDE_TOP];
        set(reader, first + side, sides[side]);
    }
}

static Slice border_width(Slice rest) {
    Slice width = SLICE("3px");
    bool drawn = false;
    for (Slice term; (term = css_next_term(&rest)).length;) {
        if (css_read_value(term).unit != UNIT_KEYWORD)
            width = term;
        else if (slice_equals_folded(term, SLICE("thin")))
            width = SLICE("1px");
        else
            drawn |= css_is_one_of(term, "solid dotted dashed double groove ridge inset outset");
    }
    return drawn ? width : SLICE("0");
}

/* A side that is not drawn gets the width 0, so the width alone says whether it is drawn. */
static void set_border(DeclarationReader *reader, Property side, Slice value) {
    set(reader, side, border_width(value));
    add_declared_value(reader, CSS_BORDER_STYLE, (CssValue){.keyword = KEYWORD_BY_SIDE});
}

static void set_borders(DeclarationReader *reader, Property first, Slice value) {
    Slice width = border_width(value);
    for (unsigned side = 0; side < SIDE_COUNT; side++)
        set(reader, first + side, width);
    add_declared_value(reader, CSS_BORDER_STYLE, (CssValue){.keyword = KEYWORD_BY_SIDE});
}

static bool is_font_size(Slice term) {
    CssValue value = css_read_value(term);
    return value.unit == UNIT_KEYWORD ? value.keyword <= KEYWORD_LARGER : value.unit != UNIT_NONE;
}

/* The font shorthand is valid only with a size and a family. For weight and style, we need to know
 * only that they were set. */
static void set_font(DeclarationReader *reader, Property font_size, Slice rest) {
    Slice variants = rest;
    Slice size = css_next_term(&rest), line_height = SLICE("normal");
    while (size.length && !is_font_size(size))
        size = css_next_term(&rest);
    if (slice_starts(css_skip_space(rest), SLICE("/"))) {
        css_next_term(&rest);
        line_height = css_next_term(&rest);
    }
    if (slice_is_blank(rest))
        return;
    for (Slice term; (term = css_next_term(&variants)).length && term.at != size.at;)
        if (!css_is_one_of(term, "normal"))
            set(reader,
                css_is_one_of(term, "italic oblique") ? CSS_FONT_STYLE
                : css_is_one_of(term, "small-caps")   ? CSS_FONT_VARIANT
                                                      : CSS_FONT_WEIGHT,
                term);
    set(reader, font_size, size);
    set(reader, CSS_LINE_HEIGHT, line_height);
    set(reader, CSS_FONT_FAMILY, slice_trim(rest));
}

static void set_list_style(DeclarationReader *reader, Property type, Slice value) {
    bool has_no_marker =
        slice_find_folded(value, SLICE("none")) && !slice_find_folded(value, SLICE("url("));
    set(reader, type, has_no_marker ? SLICE("none") : SLICE("disc"));
    set(reader, CSS_LIST_STYLE_POSITION,
        slice_find_folded(value, SLICE("inside")) ? SLICE("inside") : SLICE("outside"));
}

static const struct {
    Slice name;
    Property property; /* For a shorthand, the first property that it sets. */
    void (*read)(DeclarationReader *reader, Property property, Slice value);
} PROPERTIES[] = {{NAMED("font"), CSS_FONT_SIZE, set_font},
                  {NAMED("font-size"), CSS_FONT_SIZE, set},
                  {NAMED("font-family"), CSS_FONT_FAMILY, set},
                  {NAMED("font-weight"), CSS_FONT_WEIGHT, set},
                  {NAMED("font-style"), CSS_FONT_STYLE, set},
                  {NAMED("font-variant"), CSS_FONT_VARIANT, set},
                  {NAMED("line-height"), CSS_LINE_HEIGHT, set},
                  {NAMED("text-align"), CSS_TEXT_ALIGN, set},
                  {NAMED("white-space"), CSS_WHITE_SPACE, set},
                  {NAMED("color"), CSS_COLOR, set},
                  {NAMED("list-style-position"), CSS_LIST_STYLE_POSITION, set},
                  {NAMED("list-style-type"), CSS_LIST_STYLE_TYPE, set},
                  {NAMED("list-style"), CSS_LIST_STYLE_TYPE, set_list_style},
                  {NAMED("display"), CSS_DISPLAY, set},
                  {NAMED("float"), CSS_FLOAT, set},
                  {NAMED("position"), CSS_POSITION, set},
                  {NAMED("overflow"), CSS_OVERFLOW, set},
                  {NAMED("vertical-align"), CSS_VERTICAL_ALIGN, set},
                  {NAMED("width"), CSS_WIDTH, set},
                  {NAMED("height"), CSS_HEIGHT, set},
                  {NAMED("box-sizing"), CSS_BOX_SIZING, set},
                  {NAMED("margin"), CSS_MARGIN, set_sides},
                  {NAMED("margin-top"), CSS_MARGIN + SIDE_TOP, set},
                  {NAMED("margin-right"), CSS_MARGIN + SIDE_RIGHT, set},
                  {NAMED("margin-bottom"), CSS_MARGIN + SIDE_BOTTOM, set},
                  {NAMED("margin-left"), CSS_MARGIN + SIDE_LEFT, set},
                  {NAMED("padding"), CSS_PADDING, set_sides},
                  {NAMED("padding-top"), CSS_PADDING + SIDE_TOP, set},
                  {NAMED("padding-right"), CSS_PADDING + SIDE_RIGHT, set},
                  {NAMED("padding-bottom"), CSS_PADDING + SIDE_BOTTOM, set},
                  {NAMED("padding-left"), CSS_PADDING + SIDE_LEFT, set},
                  {NAMED("border"), CSS_BORDER, set_borders},
                  {NAMED("border-style"), CSS_BORDER_STYLE, set},
                  {NAMED("border-width"), CSS_BORDER, set_sides},
                  {NAMED("border-top"), CSS_BORDER + SIDE_TOP, set_border},
                  {NAMED("border-right"), CSS_BORDER + SIDE_RIGHT, set_border},
                  {NAMED("border-bottom"), CSS_BORDER + SIDE_BOTTOM, set_border},
                  {NAMED("border-left"), CSS_BORDER + SIDE_LEFT, set_border}};

DeclaredValues *css_read_declared_values(Arena *arena, Slice declarations) {
    DeclarationReader reader = {.arena = arena,
                                .declared_values = ARENA_NEW(arena, DeclaredValues)};
    for (CssDeclaration declaration; css_next_declaration(&declarations, &declaration);) {
        reader.important = declaration.important;
        reader.declared_values->families |= css_families(declaration.name);
        for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++)
            if (slice_equals_folded(PROPERTIES[i].name, declaration.name))
                PROPERTIES[i].read(&reader, PROPERTIES[i].property, declaration.value);
    }
    return reader.declared_values;
}

DeclaredValues *css_read_generated_values(Arena *arena, Slice css) {
    if (!slice_ends_folded(css, SLICE("}")))
        return css_read_declared_values(arena, css);
    CssRules rules = {.rest = css};
    for (CssRule rule; css_next_rule(&rules, &rule);)
        if (slice_is(rule.prelude, "&") && !rule.is_conditional)
            return css_read_declared_values(arena, rule.block);
    return ARENA_NEW(arena, DeclaredValues);
}
