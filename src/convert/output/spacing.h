/* How the page's CSS may make white space visible, for --indent. It reads the CSS of the result,
 * not of the source, so a second conversion gets the same answers. */
#ifndef OUTPUT_SPACING_H
#define OUTPUT_SPACING_H

#include "repair/page/page.h"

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

Spacing spacing_of_page(Page *page);
unsigned spacing_of_element(const Spacing *spacing, const Node *element);

#endif
