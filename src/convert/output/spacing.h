/* What the CSS of a result may do to the white space around an element. It reads the sheets as
 * they will be written, so a second conversion comes to the same answers. */
#ifndef OUTPUT_SPACING_H
#define OUTPUT_SPACING_H

#include "repair/page/page.h"

enum {
    SPACING_KEPT = 1 << 0,      /* White space inside it shows. */
    SPACING_NOT_BLOCK = 1 << 1, /* It may be inline, floating or hidden. */
    SPACING_AT_EDGES = 1 << 2   /* Its content may share a line with what is before or after it. */
};

/* Each maps a name to the effects of the rules that end in it. */
typedef struct {
    Page *page;
    Map classes, ids, types;
    unsigned everywhere;
    bool has_external_sheet, has_inside_markers;
} Spacing;

Spacing spacing_of_page(Page *page);
unsigned spacing_of_element(const Spacing *spacing, const Node *element);

#endif
