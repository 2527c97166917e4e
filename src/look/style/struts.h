/* The line-height quirk.
 *
 * In standards mode every inline box on a line, and the block around them, adds a strut as tall as
 * its own text would be. With the quirk, a box adds one only to lines on which it has text, or a
 * line break that nothing precedes. So lines of images or of smaller text are lower.
 *
 * struts.c follows the lines, strut_weights.c finds those that a strut would make taller,
 * low_lines.c mends them in plain ways, and tight_lines.c is the last resort. */
#ifndef STYLE_STRUTS_H
#define STYLE_STRUTS_H

#include "look/style/box.h"

/* An image of unknown size is more likely than not to be at least this tall. */
#define LIKELY_IMAGE_HEIGHT 24.F

/* An inline box, or the root of a block's lines. */
typedef struct {
    Node *element;
    size_t parent; /* In Struts.inlines; a root is its own. */
    float font_size, height;
    LineHeight line_height;
    uint32_t strut_line, content_line; /* The last line on which it had each. */
    bool is_monospace;
    bool is_plain;       /* The author's CSS leaves it alone, so it may be shown as a block. */
    bool has_edges;      /* Padding or a border, which gives it a strut on any line. */
    bool has_own_height; /* The author gives it a line height. */
    bool is_font;        /* It is there for its font alone, and so needs no box. */
    bool is_sized;       /* Its size does not depend on the root's. */
    bool starts_line, ends_line;    /* Nothing shares its first line, or its last. */
    Node *first_break, *last_break; /* A br that it starts with, and the one that follows it. */
    bool is_block, has_no_box, is_too_tall; /* The remedies. */
} Inline;

typedef struct {
    uint32_t number;
    bool has_content;
    bool has_host;
    bool starts_hard;    /* Not beside a marker, and not where text is guessed to wrap. */
    size_t host;         /* The innermost box that holds all of it. */
    size_t first_ending; /* In Struts.closed: no content has come since those from here on. */
    size_t atom_count;
    Keyword alignment;       /* Of its last atom. */
    float font_size, height; /* The largest of its struts. */
    bool is_monospace;       /* That largest one. */
    float image_height;      /* The largest. */
    bool is_filled;          /* By one image. */
    bool has_baseline_image, has_shifted_image, has_control;
    size_t first_image;
    float width;      /* Of what is on it, roughly. */
    Node *last_image; /* Unless text has come since. */

    /* White space gives a strut only if something follows it on the line. */
    Node *space;
    size_t space_owner;
} Line;

/* One that the struts of some boxes would make taller. */
typedef struct {
    Line line;
    size_t first_offender, end_offender; /* In Struts.offenders. */
    size_t end_image;
    bool ends_hard;
    Node *end_break;
    bool is_mended;
} LowLine;

/* The lines of one block. */
typedef struct LineContext {
    size_t root, innermost, first_closed, first_image, first_low_line, first_offender;
    Line line;
    bool is_item, starts_with_struts;
    bool has_more_than_images;
    bool is_in_cell;
    bool needs_its_size; /* Some text or block inherits the size of the root's font. */
    float least_font_size;
    unsigned deepest;
} LineContext;

/* Start one with the first three fields. Each vector is a stack that open blocks share. */
typedef struct {
    Page *page;
    Assets *assets;
    bool has_unknown_css;
    uint32_t line_count;
    VECTOR(Inline) inlines;
    VECTOR(size_t) closed; /* The inlines that have ended on the current line. */
    VECTOR(Node *) images; /* Those of the low lines, then the current line's. */
    VECTOR(LowLine) low_lines;
    VECTOR(size_t) offenders;
    VECTOR(Node *) spare_breaks; /* To be removed, once the walk is over. */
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

/* strut_weights.c: notes the current line if it is low. Returns whether it is. */
bool weigh_line(Struts *struts, const LineContext *context, bool ends_hard, Node *end_break);

/* About how many pixels the box's strut would add to the line. */
float strut_excess(const Inline *box, const Line *line);

/* low_lines.c */
void mend_low_lines(Struts *struts, const LineContext *context);

/* tight_lines.c: takes the line height off the boxes that are too tall. */
void tighten_lines(Struts *struts, const LineContext *context);

#endif
