/* How a browser laid out an element in the source: its kind of box, and what it inherited. */
#ifndef STYLE_BOX_H
#define STYLE_BOX_H

#include "look/style/cascade.h"

typedef enum {
    BOX_NONE,
    BOX_INLINE,
    BOX_ATOMIC_INLINE, /* An atomic inline: an image, a form control or an inline block. */
    BOX_OUT_OF_FLOW,   /* It floats, or has an absolute position. */
    BOX_BLOCK,
    BOX_ITEM,
    BOX_TABLE,
    BOX_ROWS, /* A row, or a group of them. */
    BOX_CELL
} BoxKind;

typedef struct {
    float size;      /* In pixels. */
    uint8_t keyword; /* KEYWORD_OTHER unless a keyword gave the size. */
    bool is_monospace;
    bool is_relative; /* The size derives from a keyword, so a monospace family makes it smaller. */
} Font;

/* `normal` (UNIT_KEYWORD), a factor (UNIT_NONE) or pixels (UNIT_PX). */
typedef struct {
    Unit unit;
    float number;
} LineHeight;

/* A height of `viewports` times the window's height, plus `pixels`. */
typedef struct {
    float viewports, pixels;
    enum { HEIGHT_UNKNOWN, HEIGHT_IN_ANY_MODE, HEIGHT_IN_QUIRKS_MODE } known;
} Height;

typedef struct {
    Font font;
    LineHeight line_height;
    bool keeps_lines, wraps;
    Keyword alignment; /* Its text-align: KEYWORD_CENTER, KEYWORD_RIGHT or KEYWORD_OTHER. */
    bool in_list, in_cell, has_markers;
    bool font_is_pinned; /* We gave it a size in pixels in place of its keyword. */
    uint32_t restyled;   /* The properties that an ancestor sets, inside the nearest table. */
    float room;          /* The width of its lines, as far as the page gives widths. */
    Height percent_base; /* What a height of 100% means here. */
    float cell_padding, cell_border;

    struct Flow *flow;           /* See margins.c. */
    struct LineContext *context; /* See lines.h. */
} Inherited;

typedef struct Box {
    Page *page;
    Assets *assets;
    const struct Box *parent;
    Node *element;
    unsigned depth;
    BoxKind kind;
    bool is_replaced;       /* The browser draws it, and does not lay out its children. */
    size_t contents_before; /* For margins.c: the Flow's `contents` when this box was opened. */
    Inherited look;
    Specified css;
} Box;

/* Makes the box that is the parent of the html element. */
void box_start(Box *box, Assets *assets);

void box_compute(Box *box, Cascade *cascade, const Box *parent, Node *element);

/* The value in pixels, or `fallback` where it is not a length. */
static inline float box_pixels(const Box *box, Property property, float fallback) {
    if (has_unit(&box->css, property, UNIT_EM))
        return box->css.values[property].number * box->look.font.size;
    return has_unit(&box->css, property, UNIT_PX) ? box->css.values[property].number : fallback;
}

/* The padding and border on one side, in pixels. */
float box_edge(const Box *box, Side side);

/* The width in pixels, also where it is given as a percentage. */
float box_width(const Box *box, float fallback);

/* The line height in pixels. */
float box_line_pixels(const Box *box);

#endif
