/* The verbs that add to the tree and change the stack. */
#include "repair/automaton/verbs.h"

Node *node_for_token(Machine *machine, const Token *token) {
    Name name = token->kind == TOKEN_START     ? token->name
                : token->kind == TOKEN_COMMENT ? NAME_COMMENT
                : token->kind == TOKEN_DOCTYPE ? NAME_DOCTYPE
                                               : NAME_TEXT;
    Node *node = node_new(machine->arena, name, token->offset);
    if (token->kind == TOKEN_START)
        node->attributes = token->attributes;
    else if (token->kind == TOKEN_DOCTYPE)
        node->doctype = token->doctype;
    else
        node->text = token->text;
    node->flags = token->kind == TOKEN_SPACE ? NODE_BLANK : 0;
    return node;
}

/* Foster parenting: content that is misplaced in a table goes before the table. The clause names
 * the table and its parts. */
static void foster_parent(const Frame *frame, const Clause *foster, Node *node) {
    while (frame->name != foster->name && frame->name != NAME_DOCUMENT &&
           name_set_has(&foster->set, frame->name))
        frame--;
    if (frame->name == foster->name && frame->node->parent)
        node_insert(frame->node->parent, node, frame->node);
    else
        node_append(frame->node, node);
}

void insert_node(Machine *machine, const Turn *turn, Node *node, uint32_t parent_depth) {
    const Frame *frame = &machine->stack.frames.items[parent_depth];
    if (turn->foster && name_set_has(&turn->foster->set, frame->name))
        foster_parent(frame, turn->foster, node);
    else
        node_append(turn->parent ? turn->parent : frame->node, node);
}

void open_element(Machine *machine, const Turn *turn, Node *element, bool implied) {
    Name state = table_info(machine->table, element->name)->state;
    insert_node(machine, turn, element, stack_depth(&machine->stack));
    stack_push(&machine->stack, &(Frame){.node = element,
                                         .name = element->name,
                                         .state = state ? state : stack_top(&machine->stack)->state,
                                         .implied = implied});
}

void remove_frame(Machine *machine, uint32_t depth) {
    if (depth == 0)
        return;
    page_spend(machine->page, stack_depth(&machine->stack) - depth,
               stack_top(&machine->stack)->node->offset, "misnested elements");
    stack_lift(&machine->stack, depth);
    machine->stack.lifted.items[0].node = NULL;
    stack_lower(&machine->stack);
}

Node *copy_element(Machine *machine, const Node *element, uint32_t offset, const char *what) {
    /* The copy shares the attribute values in memory, but they make the output longer. */
    size_t bytes = 0;
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next)
        bytes += sizeof *attribute + attribute->value.length;
    page_spend(machine->page, 1 + bytes / sizeof(Node), offset, what);
    return node_clone(machine->arena, element);
}

static const ElementType *required_type(Machine *machine, const Turn *turn, Name name) {
    const ElementType *type = grammar_element(machine->page->grammar, name);
    if (!type)
        machine_stuck(machine, &(Turn){.state = turn->state,
                                       .token = &(Token){.kind = TOKEN_START,
                                                         .name = name,
                                                         .offset = turn->token->offset}});
    return type;
}

VERB(do_open) {
    if (machine->pass == PASS_CONFORM) {
        open_declared(machine, turn->token->node, required_type(machine, turn, turn->token->name),
                      false);
        return;
    }
    turn->subject = node_for_token(machine, turn->token);
    open_element(machine, turn, turn->subject, false);
}

VERB(do_keep) {
    if (turn->token->kind != TOKEN_START)
        return;
    Name model = clause->name ? clause->name : turn->token->name;
    const ElementType *type = required_type(machine, turn, model);
    turn->token->node->kept_as = (uint16_t)(type->index + 1);
    open_declared(machine, turn->token->node, type, false);
}

VERB(do_add) {
    const Token *token = turn->token;
    Node *node = token->node ? token->node : node_for_token(machine, token);
    insert_node(machine, turn, node, stack_depth(&machine->stack));
    if (token->kind == TOKEN_START)
        turn->subject = node;
    if (token->kind == TOKEN_DOCTYPE && doctype_mode(token->doctype) == MODE_QUIRKS)
        machine->page->facts |= PAGE_QUIRKS;
}

VERB(do_imply) {
    turn->subject = node_new(machine->arena, clause->name, turn->token->offset);
    if (machine->pass == PASS_READ) {
        turn->subject->flags = NODE_NO_START_TAG;
        open_element(machine, turn, turn->subject, true);
        return;
    }
    turn->subject->flags = NODE_IMPLIED;
    open_declared(machine, turn->subject, required_type(machine, turn, clause->name), true);
}

static uint32_t nearest(const Machine *machine, const Turn *turn, const Clause *clause) {
    return stack_nearest(&machine->stack, &clause->open, turn->token->name);
}

VERB(do_close) {
    if (clause->open.is_given)
        stack_pop_through(&machine->stack, nearest(machine, turn, clause));
    else
        stack_pop(&machine->stack);
}

VERB(do_discard) {
    uint32_t depth = nearest(machine, turn, clause);
    if (depth == 0)
        return;
    Node *element = machine->stack.frames.items[depth].node;
    if (turn->rule->event_type.kind != UNSOUP_LOSS && has_content(element))
        record_event(machine, turn, &turn->rule->loss);
    node_detach(element);
    stack_pop_through(&machine->stack, depth);
}

VERB(do_drop) {
    turn->dropped = true;
}

VERB(do_become) {
    stack_top(&machine->stack)->state = clause->state;
}

/* Without a name, this is version 1's verb `outside`, which gives a depth on the stack. */
VERB(do_into) {
    const Stack *stack = &machine->stack;
    const OpenSet named = {.name = clause->name, .tracked = UNTRACKED};
    uint32_t depth = clause->name ? stack_nearest(stack, &named, NAME_NONE) : clause->number;
    if (depth || clause->name <= NAME_DOCUMENT) {
        turn->parent = depth <= stack_depth(stack) ? stack->frames.items[depth].node : NULL;
        return;
    }
    Node *child = stack_top(stack)->node->first;
    for (; child && child->name != clause->name; child = child->next)
        page_spend(machine->page, 1, turn->token->offset, rule_label(turn->rule));
    turn->parent = child;
}

VERB(do_foster) {
    turn->foster = clause;
}

VERB(do_merge) {
    uint32_t depth = nearest(machine, turn, clause);
    if (depth)
        page_spend(machine->page,
                   node_merge_attributes(machine->arena, machine->stack.frames.items[depth].node,
                                         turn->token->attributes),
                   turn->token->offset, "merging attributes");
}

VERB(do_own) {
    machine->read.form_owner = turn->subject;
}

/* For </form>: also takes the form off the stack, but leaves the elements inside it open. */
VERB(do_disown) {
    const Node *owner = machine->read.form_owner;
    machine->read.form_owner = NULL;
    if (owner && owner->open_depth && owner->open_depth >= nearest(machine, turn, clause))
        remove_frame(machine, owner->open_depth);
}

VERB(do_join) {
    if (turn->subject && machine->read.form_owner && !machine->read.form_owner->open_depth)
        VECTOR_PUSH(machine->arena, machine->page->form_owners,
                    (FormOwner){turn->subject, machine->read.form_owner});
}
