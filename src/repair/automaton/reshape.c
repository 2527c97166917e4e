/* The verbs that rearrange nodes that the conform pass has not read yet. */
#include "repair/automaton/verbs.h"

#include "repair/tree/markup.h"

/* A script may look for the ID of an element that is gone. */
static void note_lost_id(Page *page, Node *node) {
    const Attribute *id = node_is_element(node) ? attribute_find(node->attributes, NAME_id) : NULL;
    if (id && page->facts & PAGE_SCRIPTED)
        VECTOR_PUSH(page->arena, page->dropped, (DroppedAttribute){node, id});
}

VERB(do_unwrap) {
    note_lost_id(machine->page, turn->token->node);
    input_push(machine, take_children(turn->token->node), NULL);
}

VERB(do_comment) {
    Node *node = turn->token->node;
    note_lost_id(machine->page, node);
    Buffer markup = {.arena = machine->arena};
    write_as_source(&markup, &machine->page->names, node);
    Node *comment = node_new(machine->arena, NAME_COMMENT, node->offset);
    comment->text = buffer_text(&markup);
    node_append(stack_top(&machine->stack)->node, comment);
}

VERB(do_cover) {
    Node *element = turn->token->node;
    turn->subject = node_new(machine->arena, clause->name, element->offset);
    turn->subject->flags = NODE_IMPLIED;
    page_spend(machine->page, 1, element->offset, rule_label(turn->rule));
    node_move_children(element, turn->subject);
    node_append(element, turn->subject);
    invalidate_holds(element);
}

VERB(do_spawn) {
    Node *element = turn->token->node;
    turn->subject = node_new(machine->arena, clause->name, turn->token->offset);
    turn->subject->flags = NODE_IMPLIED;
    page_spend(machine->page, 1, element->offset, rule_label(turn->rule));
    node_insert(element, turn->subject, element->first);
}

VERB(do_promote) {
    Node *element = turn->token->node;
    Node *first_other = NULL;
    for (Node *child = element->first, *next = NULL; child; child = next) {
        next = child->next;
        if (!name_set_has(&clause->set, child->name))
            first_other = first_other ? first_other : child;
        else if (first_other)
            node_insert(element, child, first_other);
    }
}

/* Moves the descendants that match the query to the end of `into`. */
static void collect(const Machine *machine, Node *root, unsigned query, Node *into) {
    if (!node_holds(machine, root, query))
        return;
    root->holds &= ~(1U << query);
    for (Node *node = root->first, *next = NULL; node; node = next) {
        bool is_wanted = node_matches(machine, node, query);
        bool is_entered = !is_wanted && node_is_or_holds(machine, node, query);
        next = is_entered ? node_following(node, root) : node_after(node, root);
        if (is_entered)
            node->holds &= ~(1U << query);
        if (is_wanted)
            node_insert(into, node, NULL);
    }
}

VERB(do_gather) {
    Node gathered = {0};
    Node *node = turn->token->node;
    if (!node || machine->conform.levels.count == 0)
        return;
    page_spend(machine->page, 1, turn->token->offset, rule_label(turn->rule));
    for (Node *ahead = VECTOR_LAST(machine->conform.levels).next; ahead; ahead = ahead->next)
        collect(machine, ahead, clause->number, &gathered);

    /* The token comes again after them. */
    if (turn->token->kind == TOKEN_START)
        node_append(&gathered, node);
    input_push(machine, gathered.first, turn->token->kind == TOKEN_END ? node : NULL);
}

VERB(do_sift) {
    Node sifted = {0};
    Node *element = turn->token->node;
    collect(machine, element, clause->number, &sifted);
    input_push(machine, take_children(element), NULL);
    node_move_children(&sifted, element);
    invalidate_holds(element);
}
