#include "convert/fixups/ranges.h"

/* The name of this work in the message about the page's work limit. */
#define WORK "forms across elements"

/* The work limit counts copied nodes. Following a pointer costs much less. */
enum { STEPS_PER_UNIT = 8 };

static size_t depth_of(Page *page, const Node *node) {
    size_t depth = 0;
    for (const Node *ancestor = node->parent; ancestor; ancestor = ancestor->parent)
        depth++;
    page_spend(page, depth / STEPS_PER_UNIT, node->offset, WORK);
    return depth;
}

/* The two siblings that contain the nodes. If one node contains the other, both are that node. */
static Range siblings_holding(Page *page, Node *first, Node *last) {
    size_t first_depth = depth_of(page, first);
    size_t last_depth = depth_of(page, last);
    for (; first_depth > last_depth; first_depth--)
        first = first->parent;
    for (; last_depth > first_depth; last_depth--)
        last = last->parent;
    while (first->parent != last->parent) {
        first = first->parent;
        last = last->parent;
    }
    return (Range){first, last};
}

Range range_around(Page *page, Node *first, Node *last) {
    Range range = siblings_holding(page, first, last);
    while (page_is(page, range.first->parent->name, SET_NO_BLOCKS))
        range.first = range.last = range.first->parent;
    return range;
}

bool range_holds(Page *page, Range range, Node *node) {
    depth_of(page, node); /* Counts the loop below against the work limit. */
    while (node && node != range.first && node != range.last)
        node = node->parent;
    return node;
}

/* Splits `top` in two before its descendant `rest`, and returns the first half. That half is the
 * one that moves into new elements, so many cuts in one table move each row only once. */
static Node *cut(Page *page, const Node *top, Node *rest) {
    for (Node *element = rest->parent;; element = element->parent) {
        Node *half = node_clone(page->arena, element);
        element->flags |= NODE_COPY;
        size_t moved = 0;
        for (; element->first != rest; moved++)
            node_insert(half, element->first, NULL);
        page_spend(page, moved / STEPS_PER_UNIT + 1, element->offset, WORK);
        node_insert(element->parent, half, element);
        if (element == top)
            return half;
        rest = element;
    }
}

void range_cut_before(Page *page, const Range *range, Node *outside, Node *inside) {
    Range parts = siblings_holding(page, outside, inside);
    if (parts.first != parts.last)
        cut(page, range->first, parts.last);
}

void range_cut_after(Page *page, Range *range, Node *inside, Node *outside) {
    Range parts = siblings_holding(page, inside, outside);
    if (parts.first == parts.last)
        return;
    Node *half = cut(page, range->last, parts.first->next);
    range->first = range->first == range->last ? half : range->first;
    range->last = half;
}
