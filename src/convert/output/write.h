/* The last stage before validation: adds line breaks, and serializes the tree. */
#ifndef OUTPUT_WRITE_H
#define OUTPUT_WRITE_H

#include "repair/page/page.h"

/* Returns how deeply the result is nested. */
size_t write_xhtml(Page *page, Buffer *out, bool indents);

/* Like write_xhtml(), but writes the tree as it is. With --dtd, `is_xhtml` is false. */
size_t write_tree(Page *page, Buffer *out, bool is_xhtml);

/* indent.c */
void indent(Page *page);

/* ---- spacing.c: how the page's CSS may make white space visible, for --indent ---- */

enum {
    SPACING_KEPT = 1 << 0,      /* White space inside the element is visible. */
    SPACING_NOT_BLOCK = 1 << 1, /* The element may be inline, floating or hidden. */
    SPACING_AT_EDGES = 1 << 2   /* Its content may share a line with what is before or after it. */
};

/* Each Map goes from a name to the SPACING_ flags of the rules whose selector ends in that name. */
typedef struct {
    Page *page;
    Map classes, ids, types;
    unsigned everywhere;
    bool has_external_sheet, has_inside_markers;
} Spacing;

/* It reads the CSS of the result, not of the source, so a second conversion gets the same answers.
 */
Spacing spacing_of_page(Page *page);
unsigned spacing_of_element(const Spacing *spacing, const Node *element);

#endif
