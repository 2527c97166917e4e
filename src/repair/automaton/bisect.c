/* The verbs that cut an element in two at a block inside it, however deep the block is. */
#include "repair/automaton/verbs.h"

/* The first or the last match of the query in the element, or NULL. */
static Node *end_match(Machine *machine, Node *element, unsigned query, bool is_last) {
    Node *node = element;
    do {
        node = is_last ? node_last(node) : node->first;
        while (node && !node_is_or_holds(machine, node, query))
            node = is_last ? node_previous(node) : node->next;
        page_spend(machine->page, 1, element->offset, "finding a block");
    } while (node && !node_matches(machine, node, query));
    return node;
}

/* Whether the element has anything visible before the node, or after it. */
static bool has_visible_beside(const Node *element, const Node *node, bool after) {
    for (; node && node != element; node = node->parent)
        for (const Node *other = node; (other = after ? other->next : node_previous(other));)
            if (node_is_visible(other))
                return true;
    return false;
}

bool has_content_at_edges(Machine *machine, Node *element, unsigned query) {
    return has_visible_beside(element, end_match(machine, element, query, false), false) ||
           has_visible_beside(element, end_match(machine, element, query, true), true);
}

Node *first_text(Machine *machine, const Node *element) {
    Node *node = element->first;
    while (node && (node->name != NAME_TEXT || !node_is_visible(node))) {
        page_spend(machine->page, 1, node->offset, "finding text");
        bool hides_text =
            node->name == NAME_template || page_is(machine->page, node->name, SET_CODE);
        node = hides_text ? node_after(node, element) : node_following(node, element);
    }
    return node;
}

/* The outermost match between the element and the node, or NULL. */
static Node *match_around(const Machine *machine, const Node *element, Node *node, unsigned query) {
    Node *match = NULL;
    for (; node && node != element; node = node->parent)
        match = node_matches(machine, node, query) ? node : match;
    return match;
}

bool has_text_beside(Machine *machine, Node *element, unsigned query) {
    Node *text = first_text(machine, element);
    if (!text || match_around(machine, element, text, query))
        return false;
    for (Node *node = end_match(machine, element, query, false); node;
         node = node_following(node, element)) {
        const ElementType *type = grammar_element(machine->page->grammar, node->name);
        if (type ? type->content == CONTENT_EMPTY
                 : node->name == NAME_TEXT && node_is_visible(node))
            return true;
        page_spend(machine->page, 1, node->offset, "finding text");
    }
    return false;
}

/* A copy of the element, which takes its children from `first` on. */
static Node *second_half(Machine *machine, const Turn *turn, Node *element, Node *first) {
    Node *half = copy_element(machine, element, element->offset, rule_label(turn->rule));
    half->flags |= NODE_COPY | (element->flags & (NODE_CUT_BELOW | NODE_HAS_END_TAG));
    node_remove_attribute(half, NAME_name);
    node_remove_attribute(half, NAME_id);
    for (Node *moved = first, *next = NULL; moved; moved = next) {
        next = moved->next;
        node_insert(half, moved, NULL);
    }
    invalidate_holds(element);
    return half;
}

/* Moves what follows the node, and with `inclusive` the node too, into a copy of the element, which
 * is returned. An ancestor is cut only if both halves would be visible. */
static Node *cut(Machine *machine, const Turn *turn, Node *element, Node *node, bool inclusive) {
    while (node->parent != element) {
        Node *parent = node->parent;
        if (has_visible_beside(parent, node, !inclusive)) {
            Node *half = second_half(machine, turn, parent, inclusive ? node : node->next);
            node_insert(parent->parent, half, parent->next);
            parent = inclusive ? half : parent;
        }
        node = parent;
    }
    return second_half(machine, turn, element, inclusive ? node : node->next);
}

static void read_both(Machine *machine, Node *first, Node *second) {
    first->next = second;
    input_push(machine, first, NULL);
}

/* Cuts off only the start or the end. Both halves are read again, so the rule can cut once more. */
VERB(do_trim) {
    Node *element = turn->token->node;
    Node *first = end_match(machine, element, clause->number, false);
    bool is_leading = has_visible_beside(element, first, false);
    Node *edge = is_leading ? first : end_match(machine, element, clause->number, true);
    read_both(machine, element, edge ? cut(machine, turn, element, edge, is_leading) : NULL);
}

/* The last match that comes before the text, or NULL. */
static Node *match_before(Machine *machine, Node *element, const Node *text, unsigned query) {
    Node *last = NULL;
    for (Node *node = element->first; node && node != text;) {
        bool is_match = node_matches(machine, node, query);
        last = is_match ? node : last;
        node = is_match ? node_after(node, element) : node_following(node, element);
    }
    return last;
}

VERB(do_split) {
    Node *element = turn->token->node;
    Node *before = match_before(machine, element, first_text(machine, element), clause->number);
    Node *edge = before ? before : end_match(machine, element, clause->number, false);
    Node *rest = edge ? cut(machine, turn, element, edge, !before) : NULL;
    read_both(machine, element, rest);
    if (!rest)
        return;
    element->flags |= NODE_CUT_BELOW;
    rest->flags |= NODE_CUT_ABOVE;
    recast(machine, before ? element : rest, clause->name);
}
