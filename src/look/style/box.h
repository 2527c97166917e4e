/* An element as a browser laid it out in the source: its kind of box, and what it inherited. */
#ifndef STYLE_BOX_H
#define STYLE_BOX_H

#include "look/style/cascade.h"

typedef enum {
    BOX_NONE,
    BOX_INLINE,
    BOX_ATOM,  /* One piece in a line: an image, a control, an inline block. */
    BOX_APART, /* A float, or what is positioned absolutely. */
    BOX_BLOCK,
    BOX_ITEM,
    BOX_TABLE,
    BOX_ROWS, /* A row, or a group of them. */
    BOX_CELL
} BoxKind;

typedef struct {
    float size;      /* In pixels. */
    uint8_t keyword; /* KEYWORD_OTHER unless the size is that of a keyword. */
    bool is_monospace;
    bool is_relative; /* To a keyword, so that monospace makes it smaller. */
} Font;

/* Normal (UNIT_KEYWORD), a factor (UNIT_NONE) or pixels. */
typedef struct {
    Unit unit;
    float number;
} LineHeight;

/* A height of `viewports` times that of the window, plus `pixels`. */
typedef struct {
    float viewports, pixels;
    enum { HEIGHT_UNKNOWN, HEIGHT_IN_ANY_MODE, HEIGHT_IN_QUIRKS_MODE } known;
} Height;

typedef struct {
    Font font;
    LineHeight line_height;
    bool keeps_lines, wraps;
    Keyword alignment; /* Of its lines: KEYWORD_CENTER, KEYWORD_RIGHT or KEYWORD_OTHER. */
    bool in_list, in_cell, has_markers;
    bool font_is_pinned; /* We gave it a size in pixels in place of its keyword. */
    uint32_t restyled;   /* The properties set since the nearest table began. */
    float room;          /* The width of its lines, as far as widths are given. */
    Height percent_base;
    float cell_padding, cell_border;

    struct Flow *flow;           /* See margins.h. */
    struct LineContext *context; /* See struts.h. */
} Inherited;

typedef struct Box {
    const Page *page;
    const struct Box *parent;
    Node *element;
    unsigned depth;
    BoxKind kind;
    bool is_opaque; /* What it holds is not laid out as the page is. */
    Inherited look;
    Specified css;
} Box;

/* The box above the root element. */
void box_start(Box *box, const Page *page);

/* Works out the rest of a box that has its `parent`, `element` and `css`. */
void box_compute(Box *box, bool quirks);

/* The value in pixels, or `fallback` where it is not a length. */
static inline float box_pixels(const Box *box, Property property, float fallback) {
    if (has_unit(&box->css, property, UNIT_EM))
        return box->css.values[property].number * box->look.font.size;
    return has_unit(&box->css, property, UNIT_PX) ? box->css.values[property].number : fallback;
}

/* The padding and border on one side, in pixels. */
float box_edge(const Box *box, Side side);

/* Like box_pixels(), but it takes a percentage too. */
float box_width(const Box *box, float fallback);

/* Its line height. */
float box_line_pixels(const Box *box);

#endif
