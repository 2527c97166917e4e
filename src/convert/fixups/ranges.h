/* Finds a run of siblings that a form can be put around. */
#ifndef FIXUPS_RANGES_H
#define FIXUPS_RANGES_H

#include "repair/page/page.h"

typedef struct {
    Node *first, *last;
} Range;

/* The smallest range that contains both nodes, in a parent that allows blocks. */
Range range_around(Page *page, Node *first, Node *last);

/* Whether the node is inside the range's first or last element. The middle is not searched. */
bool range_holds(Page *page, Range range, Node *node);

/* These split the range's first or last element, so that it contains `inside` but not `outside`. */
void range_cut_before(Page *page, const Range *range, Node *outside, Node *inside);
void range_cut_after(Page *page, Range *range, Node *inside, Node *outside);

#endif
