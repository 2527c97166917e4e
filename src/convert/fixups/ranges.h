/* Finds siblings that one element can be put around. */
#ifndef FIXUPS_RANGES_H
#define FIXUPS_RANGES_H

#include "repair/page/page.h"

typedef struct {
    Node *first, *last;
} Range;

/* The smallest range that holds both nodes and stands where a block may. */
Range range_around(Page *page, Node *first, Node *last);

/* Whether the node is in the range's first or last element, as one just outside the nodes that it
 * was made for would be. */
bool range_holds(Page *page, Range range, Node *node);

/* These cut the range's first or last element in two, between a node that it must hold and one
 * before or after it that it must not. */
void range_cut_before(Page *page, const Range *range, Node *outside, Node *inside);
void range_cut_after(Page *page, Range *range, Node *inside, Node *outside);

#endif
