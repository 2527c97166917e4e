#include "formats/css/properties.h"

#include "base/map.h"
#include "formats/css/scan.h"

typedef enum {
    SHAPE_SINGLE,
    SHAPE_SIDES,   /* One to four values. */
    SHAPE_BORDER,  /* Of one side... */
    SHAPE_BORDERS, /* ...or of all. */
    SHAPE_FONT,
    SHAPE_LIST
} Shape;

typedef struct {
    Slice name;
    Property property;
    Shape shape;
} Known;

#define NAMED(literal) \
    { literal, sizeof(literal) - 1 }

static const Known KNOWN[] = {{NAMED("font"), CSS_FONT_SIZE, SHAPE_FONT},
                              {NAMED("font-size"), CSS_FONT_SIZE, SHAPE_SINGLE},
                              {NAMED("font-family"), CSS_FONT_FAMILY, SHAPE_SINGLE},
                              {NAMED("font-weight"), CSS_FONT_WEIGHT, SHAPE_SINGLE},
                              {NAMED("font-style"), CSS_FONT_STYLE, SHAPE_SINGLE},
                              {NAMED("font-variant"), CSS_FONT_VARIANT, SHAPE_SINGLE},
                              {NAMED("line-height"), CSS_LINE_HEIGHT, SHAPE_SINGLE},
                              {NAMED("text-align"), CSS_TEXT_ALIGN, SHAPE_SINGLE},
                              {NAMED("white-space"), CSS_WHITE_SPACE, SHAPE_SINGLE},
                              {NAMED("color"), CSS_COLOR, SHAPE_SINGLE},
                              {NAMED("list-style-position"), CSS_LIST_STYLE_POSITION, SHAPE_SINGLE},
                              {NAMED("list-style-type"), CSS_LIST_STYLE_TYPE, SHAPE_SINGLE},
                              {NAMED("list-style"), CSS_LIST_STYLE_TYPE, SHAPE_LIST},
                              {NAMED("display"), CSS_DISPLAY, SHAPE_SINGLE},
                              {NAMED("float"), CSS_FLOAT, SHAPE_SINGLE},
                              {NAMED("position"), CSS_POSITION, SHAPE_SINGLE},
                              {NAMED("overflow"), CSS_OVERFLOW, SHAPE_SINGLE},
                              {NAMED("vertical-align"), CSS_VERTICAL_ALIGN, SHAPE_SINGLE},
                              {NAMED("width"), CSS_WIDTH, SHAPE_SINGLE},
                              {NAMED("height"), CSS_HEIGHT, SHAPE_SINGLE},
                              {NAMED("box-sizing"), CSS_BOX_SIZING, SHAPE_SINGLE},
                              {NAMED("margin"), CSS_MARGIN, SHAPE_SIDES},
                              {NAMED("margin-top"), CSS_MARGIN + SIDE_TOP, SHAPE_SINGLE},
                              {NAMED("margin-right"), CSS_MARGIN + SIDE_RIGHT, SHAPE_SINGLE},
                              {NAMED("margin-bottom"), CSS_MARGIN + SIDE_BOTTOM, SHAPE_SINGLE},
                              {NAMED("margin-left"), CSS_MARGIN + SIDE_LEFT, SHAPE_SINGLE},
                              {NAMED("padding"), CSS_PADDING, SHAPE_SIDES},
                              {NAMED("padding-top"), CSS_PADDING + SIDE_TOP, SHAPE_SINGLE},
                              {NAMED("padding-right"), CSS_PADDING + SIDE_RIGHT, SHAPE_SINGLE},
                              {NAMED("padding-bottom"), CSS_PADDING + SIDE_BOTTOM, SHAPE_SINGLE},
                              {NAMED("padding-left"), CSS_PADDING + SIDE_LEFT, SHAPE_SINGLE},
                              {NAMED("border"), CSS_BORDER, SHAPE_BORDERS},
                              {NAMED("border-style"), CSS_BORDER_STYLE, SHAPE_SINGLE},
                              {NAMED("border-width"), CSS_BORDER, SHAPE_SIDES},
                              {NAMED("border-top"), CSS_BORDER + SIDE_TOP, SHAPE_BORDER},
                              {NAMED("border-right"), CSS_BORDER + SIDE_RIGHT, SHAPE_BORDER},
                              {NAMED("border-bottom"), CSS_BORDER + SIDE_BOTTOM, SHAPE_BORDER},
                              {NAMED("border-left"), CSS_BORDER + SIDE_LEFT, SHAPE_BORDER}};

/* A family is all the properties that start with one of these, and its bit is its place here. */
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

Families css_families(Slice property) {
    if (slice_equals_folded(property, SLICE("font")))
        return PROPERTY_BIT(CSS_LINE_HEIGHT + 1) - 1; /* The first families are the same six. */
    size_t family = 0;
    char initial = to_lower(*(property.length ? property.at : "-"));
    while (family < COUNT_OF(FAMILIES) &&
           (*FAMILIES[family].at != initial || !slice_starts_folded(property, FAMILIES[family])))
        family++;
    if (family == COUNT_OF(FAMILIES)) /* The rest go by their first word, without any prefix. */
        family += hash_slice(first_word(property)) % (64 - COUNT_OF(FAMILIES));
    return (Families)1 << family;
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
    Settings *settings;
    bool important;
} SettingsReader;

/* A later setting takes the place of an earlier, so that there are few however long the CSS is. */
static void add_setting(SettingsReader *reader, Property property, CssValue value) {
    Settings *settings = reader->settings;
    for (size_t i = 0; i < settings->settings.count; i++) {
        Setting *old = &settings->settings.items[i];
        if (old->property == property && old->important == reader->important) {
            old->value = value;
            return;
        }
    }
    VECTOR_PUSH(reader->arena, settings->settings, (Setting){property, reader->important, value});
}

/* Standards mode takes a bare number for a line height and a weight only, or else as zero. */
static void set(SettingsReader *reader, Property property, Slice text) {
    CssValue value = css_read_value(text);
    if (value.unit == UNIT_NONE && property != CSS_LINE_HEIGHT && property != CSS_FONT_WEIGHT) {
        if (value.number != 0)
            return;
        value.unit = UNIT_PX;
    }
    if (text.length)
        add_setting(reader, property, value);
}

static void set_sides(SettingsReader *reader, Property first, Slice rest) {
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

/* A side that is not drawn gets no width, which leaves nothing for the style to say. */
static void set_border(SettingsReader *reader, const Known *known, Slice width) {
    for (unsigned side = 0; side < SIDE_COUNT; side++)
        if (known->shape == SHAPE_BORDERS || known->property == CSS_BORDER + side)
            set(reader, CSS_BORDER + side, width);
    add_setting(reader, CSS_BORDER_STYLE, (CssValue){.keyword = KEYWORD_BY_SIDE});
}

static bool is_font_size(Slice term) {
    CssValue value = css_read_value(term);
    return value.unit == UNIT_KEYWORD ? value.keyword <= KEYWORD_LARGER : value.unit != UNIT_NONE;
}

/* The shorthand counts only with a size and a family. Of weight and slant, it is enough to know
 * that they were set. */
static void set_font(SettingsReader *reader, Slice rest) {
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
    set(reader, CSS_FONT_SIZE, size);
    set(reader, CSS_LINE_HEIGHT, line_height);
    set(reader, CSS_FONT_FAMILY, slice_trim(rest));
}

static void set_list_style(SettingsReader *reader, Slice value) {
    bool is_bare =
        slice_find_folded(value, SLICE("none")) && !slice_find_folded(value, SLICE("url("));
    set(reader, CSS_LIST_STYLE_TYPE, is_bare ? SLICE("none") : SLICE("disc"));
    set(reader, CSS_LIST_STYLE_POSITION,
        slice_find_folded(value, SLICE("inside")) ? SLICE("inside") : SLICE("outside"));
}

static void read_declaration(SettingsReader *reader, const Known *known, Slice value) {
    switch (known->shape) {
    case SHAPE_SINGLE:
        set(reader, known->property, value);
        break;
    case SHAPE_SIDES:
        set_sides(reader, known->property, value);
        break;
    case SHAPE_BORDER:
    case SHAPE_BORDERS:
        set_border(reader, known, border_width(value));
        break;
    case SHAPE_LIST:
        set_list_style(reader, value);
        break;
    case SHAPE_FONT:
        set_font(reader, value);
        break;
    }
}

Settings *css_read_settings(Arena *arena, Slice declarations) {
    SettingsReader reader = {.arena = arena, .settings = ARENA_NEW(arena, Settings)};
    for (CssDeclaration declaration; css_next_declaration(&declarations, &declaration);) {
        reader.important = declaration.important;
        reader.settings->families |= css_families(declaration.name);
        for (const Known *known = KNOWN; known < KNOWN + COUNT_OF(KNOWN); known++)
            if (known->name.length == declaration.name.length &&
                slice_equals_folded(known->name, declaration.name))
                read_declaration(&reader, known, declaration.value);
    }
    return reader.settings;
}

Settings *css_read_own_settings(Arena *arena, Slice css) {
    if (!slice_ends_folded(css, SLICE("}")))
        return css_read_settings(arena, css);
    CssRules rules = {.rest = css};
    for (CssRule rule; css_next_rule(&rules, &rule);)
        if (slice_is(rule.prelude, "&") && !rule.is_conditional)
            return css_read_settings(arena, rule.block);
    return ARENA_NEW(arena, Settings);
}
