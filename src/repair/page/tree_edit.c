#include "repair/page/tree_edit.h"

/* An edit of one parent: the children from `first` to `last` are removed, and `added` is inserted
 * before `next`. Either part may be missing. */
typedef struct {
    const Node *first, *last, *added, *next;
} Change;

/* NULL for text, for comments and for an element that the DTD does not have. */
static const ElementType *type_of(const Grammar *grammar, const Node *node) {
    if (node->kept_as)
        return &grammar->elements[node->kept_as - 1];
    return node->name == NAME_DOCUMENT ? &grammar->document : grammar_element(grammar, node->name);
}

/* The state of the content model after one more child, or NO_STATE. */
static int step(const Grammar *grammar, const ElementType *type, int state, const Node *child) {
    if (state == NO_STATE || type->content == CONTENT_EMPTY)
        return NO_STATE;
    if (!node_is_element(child))
        return type->content == CONTENT_MIXED || !node_is_visible(child) ? state : NO_STATE;
    const ElementType *child_type = type_of(grammar, child);
    return child_type ? grammar_next(grammar, type, state, child_type) : NO_STATE;
}

/* Whether the child leaves every state as it is, so that its siblings do not matter. */
static bool fits_anywhere(const Grammar *grammar, const ElementType *type, const Node *child) {
    for (int state = 0; state < (int)type->state_count; state++)
        if (step(grammar, type, state, child) != state)
            return false;
    return true;
}

static bool fits_nowhere(const Grammar *grammar, const ElementType *type, const Node *child) {
    for (int state = 0; state < (int)type->state_count; state++)
        if (step(grammar, type, state, child) != NO_STATE)
            return false;
    return true;
}

/* Runs the model over all the children, as they would be after the change. */
static bool run_model(Page *page, const ElementType *type, const Node *parent, Change change) {
    int state = 0;
    for (const Node *child = parent->first;; child = child->next) {
        if (change.added && child == change.next)
            state = step(page->grammar, type, state, change.added);
        if (!child)
            return state != NO_STATE && type->accepting[state];
        page_spend(page, 1, parent->offset, "checking a content model");
        if (child == change.first)
            child = change.last;
        else
            state = step(page->grammar, type, state, child);
    }
}

/* Most edits can be judged without a look at the siblings. That keeps many edits in one parent from
 * taking quadratic time. */
static bool allows(Page *page, const Node *parent, Change change) {
    const Grammar *grammar = page->grammar;
    const ElementType *type = type_of(grammar, parent);
    if (!type || (change.added && fits_nowhere(grammar, type, change.added)))
        return false;
    bool is_free = !change.added || fits_anywhere(grammar, type, change.added);
    for (const Node *node = change.first; node && node != change.last->next; node = node->next)
        is_free = is_free && fits_anywhere(grammar, type, node);
    return is_free || run_model(page, type, parent, change);
}

/* The nearest element such as noscript or object from `node` upwards, or `stop` if that comes
 * first. An element counts by its old name too. An object that we added does not count, since it
 * always shows its content. */
static const Node *boundary_above(const Page *page, const Node *node, const Node *stop) {
    while (node && node != stop &&
           (node->flags & NODE_IMPLIED || !(page_is(page, node->name, SET_SOMETIMES_SHOWN) ||
                                            page_is(page, node->source_name, SET_SOMETIMES_SHOWN))))
        node = node->parent;
    return node;
}

static bool crosses_boundary(const Page *page, const Node *from, const Node *to) {
    const Node *around_old = boundary_above(page, from, to);
    if (around_old == to)
        return false;
    const Node *around_new = boundary_above(page, to, from);
    return around_new != from && around_new != around_old;
}

bool tree_edit_can_insert(Page *page, const Node *parent, const Node *node, const Node *next) {
    if (node->parent == parent)
        return allows(page, parent, (Change){node, node, node, next});
    if (node->parent && (crosses_boundary(page, node->parent, parent) ||
                         !allows(page, node->parent, (Change){.first = node, .last = node})))
        return false;
    return allows(page, parent, (Change){.added = node, .next = next});
}

bool tree_edit_insert(Page *page, Node *parent, Node *node, Node *next) {
    if (!tree_edit_can_insert(page, parent, node, next))
        return false;
    node_insert(parent, node, next);
    return true;
}

bool tree_edit_insert_text(Page *page, Node *parent, Slice text, Node *next) {
    return tree_edit_insert(page, parent, node_new_text(page->arena, text, NOWHERE), next);
}

bool tree_edit_wrap(Page *page, Node *wrapper, Node *first, Node *last) {
    const ElementType *type = type_of(page->grammar, wrapper);
    if (!type || page_is(page, wrapper->name, SET_SOMETIMES_SHOWN))
        return false;
    int state = 0;
    for (const Node *node = first; node != last->next; node = node->next)
        state = step(page->grammar, type, state, node);
    if (state == NO_STATE || !type->accepting[state] ||
        !allows(page, first->parent, (Change){first, last, wrapper, first}))
        return false;
    node_wrap(wrapper, first, last);
    return true;
}

bool tree_edit_remove(Page *page, Node *node) {
    if (!allows(page, node->parent, (Change){.first = node, .last = node}))
        return false;
    node_detach(node);
    return true;
}

bool tree_edit_set_text(Page *page, Node *element, Slice text) {
    const ElementType *type = type_of(page->grammar, element);
    if (!type || type->content != CONTENT_MIXED)
        return false;
    uint32_t offset = element->first ? element->first->offset : element->offset;
    element->first = NULL;
    node_append(element, node_new_text(page->arena, text, offset));
    return true;
}

void tree_edit_keep_body_content(const Page *page, Node *body) {
    Node *html = body->parent;
    html->parent->kept_as = (uint16_t)(type_of(page->grammar, body)->index + 1);
    while (body->first)
        node_insert(html->parent, body->first, html);
    node_detach(html);
}
