#include "mend/ranges.h"

static size_t depth_of(Page *page, const Node *node) {
    size_t depth = 0;
    for (const Node *ancestor = node->parent; ancestor; ancestor = ancestor->parent)
        depth++;
    page_spend(page, depth / 8, node->offset, "forms across elements");
    return depth;
}

/* The siblings that hold the two nodes; one node twice, if either holds the other. */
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

bool is_table_part(const Node *node) {
    Name name = node->name;
    return name == NAME_table || name == NAME_thead || name == NAME_tbody || name == NAME_tfoot ||
           name == NAME_tr;
}

static bool takes_no_block(const Node *node) {
    Name name = node->name;
    return is_table_part(node) || name == NAME_caption || name == NAME_legend || name == NAME_ul ||
           name == NAME_ol || name == NAME_dl || name == NAME_dir || name == NAME_menu ||
           name == NAME_button || name == NAME_select || name == NAME_optgroup ||
           name == NAME_option;
}

Range range_around(Page *page, Node *first, Node *last) {
    Range range = siblings_holding(page, first, last);
    while (takes_no_block(range.first->parent))
        range.first = range.last = range.first->parent;
    return range;
}

bool range_holds(Page *page, Range range, Node *node) {
    depth_of(page, node);
    while (node && node != range.first && node != range.last)
        node = node->parent;
    return node;
}

/* Cuts `top` and its descendants in two before `rest`. Returns the second half of `top`. */
static Node *cut(Page *page, const Node *top, Node *rest) {
    for (Node *element = rest->parent;; element = element->parent) {
        Node *half = node_clone(page->arena, element);
        half->flags |= NODE_COPY;
        size_t moved = 1;
        for (Node *next = NULL; rest; rest = next, moved++) {
            next = rest->next;
            node_insert(half, rest, NULL);
        }
        page_spend(page, moved / 8 + 1, element->offset, "forms across elements");
        node_insert(element->parent, half, element->next);
        if (element == top)
            return half;
        rest = half;
    }
}

void range_cut_before(Page *page, Range *range, Node *outside, Node *inside) {
    Range parts = siblings_holding(page, outside, inside);
    if (parts.first == parts.last)
        return;
    Node *half = cut(page, range->first, parts.last);
    range->last = range->last == range->first ? half : range->last;
    range->first = half;
}

void range_cut_after(Page *page, Range *range, Node *inside, Node *outside) {
    Range parts = siblings_holding(page, inside, outside);
    if (parts.first != parts.last)
        cut(page, range->last, parts.first->next);
}
