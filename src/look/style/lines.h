/* The line height quirk.
 *
 * "Strut" is the CSS standard's word for an invisible letter of no width, which makes a line at
 * least as tall as an element's text would be. In standards mode, a block and each inline element
 * put a strut on all their lines. In quirks mode, they do so only on a line where they have text of
 * their own, or a br with nothing before it. So the line in <h1><img height=5></h1> is 5 pixels
 * tall in the source, and would grow in the result.
 *
 * lines.c finds the lines that would grow, and line_remedies.c keeps them at their old height. */
#ifndef STYLE_LINES_H
#define STYLE_LINES_H

#include "look/style/box.h"

/* An inline element, or the root inline box, which stands for the block itself. */
typedef struct InlineBox {
    Node *element;
    struct InlineBox *parent, *previous; /* NULL for the root. `previous` is in document order. */
    size_t number;                       /* Counts up in document order. */
    float font_size, height;
    LineHeight line_height;
    uint32_t strut_line, content_line; /* The last line on which it had a strut, or any content. */
    bool is_monospace;
    bool is_plain;       /* CSS sets only text properties on it, so we may change its `display`. */
    bool has_edges;      /* It has padding or a border, and so a strut even in quirks mode. */
    bool has_own_height; /* The author gives it a line height. */
    bool is_font;        /* It only changes the font, and so needs no box. */
    bool is_sized;       /* The root's font size does not affect this box. */
    bool starts_line,
        ends_line; /* Nothing is before it on its first line, or after it on its last. */
    Node *first_break, *last_break; /* A br that it starts with, and a br that follows it. */
    bool is_block, has_no_box, is_too_tall; /* The remedies that were chosen for it. */
} InlineBox;

typedef struct {
    uint32_t number;
    bool has_content;
    bool starts_hard, ends_hard; /* At a br or a block, and not where we guess that text wraps. */
    Node *end_break;             /* The br that ends it, or NULL. */
    InlineBox *container;        /* The innermost box that holds the whole line. */
    VECTOR(InlineBox *) closed;  /* The boxes that end on this line. */
    size_t first_ending;         /* No content follows the boxes from this index of `closed` on. */
    VECTOR(InlineBox *) tall_boxes; /* The boxes whose new struts would make the line grow. */
    bool is_fixed;                  /* A remedy keeps it from growing. */

    float font_size, height; /* The sizes of the line's largest strut. */
    bool is_monospace;
    float width; /* A rough guess for the content so far. */

    VECTOR(Node *) images; /* Other atomic inline boxes, such as form controls, count too. */
    Node *last_image;      /* NULL if text follows it. */
    Keyword alignment;     /* The text-align at the last image. */
    float image_height;    /* The height of the tallest image. */
    bool is_filled;        /* The last image is as wide as the line. */
    bool has_baseline_image, has_shifted_image, has_control;

    /* White space that gives its box a strut only if more content follows on the line. */
    Node *space;
    InlineBox *space_owner;
} Line;

typedef VECTOR(Node *) SpareBreaks;

/* The lines of one block: in CSS terms, an inline formatting context. */
typedef struct LineContext {
    Page *page;
    InlineBox *root, *innermost, *last;
    Line line; /* The current line. */
    VECTOR(Line *) growing_lines;
    SpareBreaks *spare_breaks; /* The br elements to remove after the walk of the tree. */
    bool is_item, starts_with_struts, has_more_than_images, is_in_cell;
    bool needs_its_size; /* Some text or block inherits the font size of the root. */
    float least_font_size;
    unsigned deepest; /* The depth in the tree of its deepest element. */
} LineContext;

/* The caller provides the memory of `context`, and keeps it until lines_close(). */
void lines_open(Box *box, LineContext *context);
void lines_text(const Box *parent, Node *text);
void lines_close(const Box *box, LineContext *context, SpareBreaks *spare_breaks);

static inline float larger(float a, float b) {
    return a > b ? a : b;
}

/* line_remedies.c */
void keep_line_heights(LineContext *context);

/* zero_line_height.c: the last resort, for a box that `is_too_tall`. */
void zero_line_height(const LineContext *context, const InlineBox *box);

#endif
