/* Parses CSS declarations, and keeps only the few properties that the style stage needs. */
#ifndef CSS_PROPERTIES_H
#define CSS_PROPERTIES_H

#include "base/vector.h"
#include "formats/css/keywords.h"

/* Sets of keywords are written IS(LEFT) | IS(RIGHT). */
typedef uint64_t Keywords;
_Static_assert(KEYWORD_COUNT <= 64, "a set of keywords is a uint64_t");
#define IS(symbol) ((Keywords)1 << KEYWORD_##symbol)

static inline bool is_font_size_keyword(Keyword keyword) {
    return keyword <= KEYWORD_XXX_LARGE;
}

/* The four sides of a box are in the order that shorthands have them. */
typedef enum { SIDE_TOP, SIDE_RIGHT, SIDE_BOTTOM, SIDE_LEFT, SIDE_COUNT } Side;

typedef enum {
    CSS_FONT_SIZE,
    CSS_FONT_FAMILY,
    CSS_FONT_WEIGHT,
    CSS_FONT_STYLE,
    CSS_FONT_VARIANT,
    CSS_LINE_HEIGHT,
    CSS_TEXT_ALIGN,
    CSS_WHITE_SPACE,
    CSS_COLOR,
    CSS_LIST_STYLE_TYPE,
    CSS_LIST_STYLE_POSITION,
    CSS_DISPLAY,
    CSS_FLOAT,
    CSS_POSITION,
    CSS_OVERFLOW,
    CSS_VERTICAL_ALIGN,
    CSS_WIDTH,
    CSS_HEIGHT,
    CSS_BOX_SIZING,
    CSS_BORDER_STYLE, /* One value stands for all sides. */
    CSS_MARGIN,       /* Add a Side to this constant, and to the next two. */
    CSS_PADDING = CSS_MARGIN + SIDE_COUNT,
    CSS_BORDER = CSS_PADDING + SIDE_COUNT, /* The border's width. */
    CSS_PROPERTY_COUNT = CSS_BORDER + SIDE_COUNT
} Property;

_Static_assert(CSS_PROPERTY_COUNT <= 32, "a set of properties is a uint32_t");
#define PROPERTY_BIT(property) (1U << (property))

typedef enum { UNIT_KEYWORD, UNIT_NONE, UNIT_PX, UNIT_EM, UNIT_PERCENT } Unit;

typedef struct {
    uint8_t unit, keyword; /* A Unit and a Keyword. */
    float number;
    Slice text;
} CssValue;

typedef struct {
    Property property;
    bool important;
    CssValue value;
} DeclaredValue;

/* A bit set of property families. A family is a shorthand with its longhands, such as margin and
 * margin-top. Two declarations can override each other only if they share a family. */
typedef uint64_t PropertyFamilies;
#define ALL_FAMILIES UINT64_MAX
enum { FAMILY_COLOR = 1 << 6, FAMILY_BACKGROUND = 1 << 7 }; /* As css_families() gives them. */

typedef struct {
    VECTOR(DeclaredValue) declared_values;
    PropertyFamilies families; /* The families of all declarations, even unlisted ones. */
} DeclaredValues;

DeclaredValues *css_read_declared_values(Arena *arena, Slice declarations);

/* The same for generated CSS. That may be whole rules; then only the rule for "&" is read. */
DeclaredValues *css_read_generated_values(Arena *arena, Slice css);

PropertyFamilies css_families(Slice property);

/* Absolute lengths become pixels. What is not a number in a known unit is a keyword. */
CssValue css_read_value(Slice text);
CssValue css_keyword_value(Slice text);

/* quirky_values.c corrects values that a browser accepts only in quirks mode: "width: 100" becomes
 * "width: 100px", and "color: f00" becomes "color: #f00". If nothing changes, the result is the
 * same slice. */
Slice css_add_units(Arena *arena, Slice declarations);
Slice css_add_hashes(Arena *arena, Slice declarations);

#endif
