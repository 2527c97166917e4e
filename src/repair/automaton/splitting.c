/* The verbs that cut an element into pieces, which are then read in its place. For example,
 * `distribute` turns <b>1<p>2</p></b> into <b>1</b><p><b>2</b></p>. */
#include "repair/automaton/verbs.h"

typedef struct {
    Machine *machine;
    const Turn *turn;
    Node *element;
    bool has_first; /* Only the first piece keeps the element's anchor name. */
} Cutter;

static Cutter start_cutting(Machine *machine, const Turn *turn) {
    Node *element = turn->token->node;
    return (Cutter){machine, turn, element, element->flags & NODE_COPY};
}

static Node *new_piece(Cutter *cutter) {
    Node *piece = copy_element(cutter->machine, cutter->element, cutter->element->offset,
                               rule_label(cutter->turn->rule));
    piece->flags |= NODE_PIECE;
    if (cutter->has_first) {
        piece->flags |= NODE_COPY;
        node_remove_attribute(piece, NAME_name);
        /* The later pieces need the ID only if CSS could select them by it. */
        if (!(cutter->machine->page->facts & PAGE_STYLED))
            node_remove_attribute(piece, NAME_id);
    }
    cutter->has_first = true;
    return piece;
}

static void finish_cutting(Cutter *cutter) {
    if (!cutter->has_first)
        node_insert(cutter->element, new_piece(cutter), cutter->element->first);
    input_push(cutter->machine, take_children(cutter->element), NULL);
}

static bool shows_nothing(const Node *first, const Node *end) {
    while (first != end && !node_is_visible(first))
        first = first->next;
    return first == end;
}

/* Wraps the siblings from `first` up to `end` in a new piece, unless none of them is visible. */
static void wrap_run(Cutter *cutter, Node *first, Node *end) {
    if (shows_nothing(first, end))
        return;
    Node *parent = first->parent;
    node_wrap(new_piece(cutter), first, end ? end->previous : node_last(parent));
    invalidate_holds(parent);
}

static Node *next_barrier(const Machine *machine, Node *node, unsigned query) {
    while (node && !node_is_or_holds(machine, node, query))
        node = node->next;
    return node;
}

/* Goes down to each match of the query, and wraps its children in a piece. That piece is read
 * later, and cut again if it has to be. */
VERB(do_distribute) {
    Cutter cutter = start_cutting(machine, turn);
    for (Node *run = cutter.element->first; run;) {
        Node *parent = run->parent;
        Node *barrier = next_barrier(machine, run, clause->number);
        page_spend(machine->page, 1, run->offset, rule_label(turn->rule));
        wrap_run(&cutter, run, barrier);
        if (!barrier) {
            run = node_after(parent, cutter.element);
            continue;
        }
        bool has_same_name = barrier->name == cutter.element->name;
        bool is_match = node_matches(machine, barrier, clause->number);
        if (is_match && !has_same_name)
            wrap_run(&cutter, barrier->first, NULL);
        run = is_match || has_same_name ? node_after(barrier, cutter.element)
                                        : node_following(barrier, cutter.element);
    }
    finish_cutting(&cutter);
}

VERB(do_shorten) {
    Cutter cutter = start_cutting(machine, turn);
    Node *first = cutter.element->first;
    wrap_run(&cutter, first, next_barrier(machine, first, clause->number));
    finish_cutting(&cutter);
}

/* The styles that the element would have if it were renamed to `name`, and those from an earlier
 * `lend` that these do not override. */
static const StyleUse *styles_as(Machine *machine, const Turn *turn, Node *element, Name name) {
    Node *model = copy_element(machine, element, element->offset, rule_label(turn->rule));
    model->styles = NULL;
    recast(machine, model, name);
    conform_attributes(machine, model, grammar_element(machine->page->grammar, name));
    PropertyFamilies own = 0;
    for (const StyleUse *use = model->styles; use; use = use->next)
        own |= use->style->declared_values->families;
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (!(use->style->declared_values->families & own))
            apply_style(&machine->page->generated_css, model, use->style);
    return model->styles;
}

VERB(do_lend) {
    Cutter cutter = start_cutting(machine, turn);
    Node *element = cutter.element;
    if (!grammar_element(machine->page->grammar, clause->name))
        machine_stuck(machine, turn);
    const StyleUse *styles = styles_as(machine, turn, element, clause->name);
    for (Node *run = element->first; run;) {
        Node *receiver = run;
        while (receiver && !name_set_has(&clause->set, receiver->name))
            receiver = receiver->next;
        wrap_run(&cutter, run, receiver);
        for (const StyleUse *use = styles; receiver && use; use = use->next)
            apply_style(&machine->page->generated_css, receiver, use->style);
        run = receiver ? receiver->next : NULL;
    }
    input_push(machine, take_children(element), NULL);
}

/* In <font color=red><font size=2>, the inner font inherited the colour. When it moves out, it
 * needs the attributes of the outer one. */
static void pass_attributes_on(Cutter *cutter, Node *child) {
    Node *model = copy_element(cutter->machine, cutter->element, child->offset, "flattening");
    node_remove_attribute(model, NAME_id);
    node_remove_attribute(model, NAME_name);
    page_spend(cutter->machine->page,
               node_merge_attributes(cutter->machine->arena, child, model->attributes),
               child->offset, "flattening");
}

VERB(do_flatten) {
    Cutter cutter = start_cutting(machine, turn);
    for (Node *run = cutter.element->first; run;) {
        Node *lifted = run;
        while (lifted && !lifted->first)
            lifted = lifted->next;
        wrap_run(&cutter, run, lifted);
        if (lifted && lifted->name == cutter.element->name && cutter.element->attributes)
            pass_attributes_on(&cutter, lifted);
        run = lifted ? lifted->next : NULL;
    }
    finish_cutting(&cutter);
}
