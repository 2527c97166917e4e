/* The line-height quirk.
 *
 * In standards mode every inline box on a line, and the block around them, adds a strut as tall as
 * its own text would be. With the quirk, a box adds one only to lines on which it has text, or a
 * line break that nothing precedes. So lines of images or of smaller text are lower.
 *
 * struts.c follows the lines, strut_weights.c finds the boxes whose strut would show, and
 * low_lines.c mends them. */
#ifndef STYLE_STRUTS_H
#define STYLE_STRUTS_H

#include "style/box.h"

/* An inline box, or the root of a block's lines. */
typedef struct {
    Node *element;
    size_t parent; /* In Struts.inlines; a root is its own. */
    float font_size, height;
    LineHeight line_height;
    uint32_t strut_line, content_line; /* The last line on which it had each. */
    bool is_monospace;
    bool is_plain;    /* The author's CSS leaves it alone, so it may be shown as a block. */
    bool has_edges;   /* Padding or a border, which gives it a strut on any line. */
    bool is_too_tall; /* For some line. */
} Inline;

typedef struct {
    uint32_t number;
    bool has_content;
    float font_size, height; /* The largest of its struts. */
    bool is_monospace;       /* That largest one. */
    float image_height;      /* The largest that is known. */
    bool has_unsized_image, has_shifted_image, has_control;
    size_t first_image;
    float width;      /* Of what is on it, roughly. */
    Node *last_image; /* Unless text has come since. */

    /* White space gives a strut only if something follows it on the line. */
    Node *space;
    size_t space_owner;
} Line;

/* The lines of one block. */
typedef struct LineContext {
    size_t root, innermost, first_closed, first_image;
    Line line;
    bool is_item, starts_with_struts;
    bool has_guessed; /* Where the last line wrapped. */
    bool has_more_than_images;
    unsigned deepest;
} LineContext;

/* Start one with `page` and `has_unknown_css`. Each vector is a stack that open blocks share. */
typedef struct {
    Page *page;
    bool has_unknown_css;
    uint32_t line_count;
    VECTOR(Inline) inlines;
    VECTOR(size_t) closed; /* The inlines that have ended on the current line. */
    VECTOR(Node *) images; /* Those to move to the bottom of their line, then the current line's. */
} Struts;

/* `context` is the box's own until it is closed. */
void struts_open(Struts *struts, Box *box, LineContext *context);
void struts_text(Struts *struts, const Box *parent, Node *text);
void struts_close(Struts *struts, const Box *box, LineContext *context);

static inline float larger(float a, float b) {
    return a > b ? a : b;
}

static inline Inline *inline_at(const Struts *struts, size_t index) {
    return &struts->inlines.items[index];
}

/* Marks the boxes that are too tall for the current line. Returns whether its images are to stand
 * at its bottom, which is all that tall ones need. */
bool judge_line(Struts *struts, const LineContext *context);

void mend_low_lines(Struts *struts, const LineContext *context);

#endif
