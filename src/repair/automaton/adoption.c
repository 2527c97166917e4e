/* The HTML standard's "adoption agency algorithm". It ends a formatting element that has a block
 * open inside it: <b>1<p>2</b>3 becomes <b>1</b><p><b>2</b>3. Each round moves the outermost block
 * out, and puts a copy of the element inside it. */
#include "repair/automaton/verbs.h"

enum { MAX_ROUNDS = 8, MAX_COPIES_BETWEEN = 3 };

/* The depth of the outermost block inside the frame at `depth`, or 0. */
static uint32_t outermost_block(const Stack *stack, uint32_t depth, const NameSet *blocks) {
    while (++depth <= stack_depth(stack))
        if (name_set_has(blocks, stack->frames.items[depth].name))
            return depth;
    return 0;
}

/* Handles the lifted frames between the element and the block. Active formatting elements are
 * copied around the block, and the others are closed. Returns the outermost node, and sets
 * `innermost` to the innermost copy if there is one. */
static Node *copy_between(Machine *machine, const Turn *turn, size_t block, Node **innermost) {
    Frame *frames = machine->stack.lifted.items;
    Node *outermost = frames[block].node;
    node_detach(outermost);
    for (size_t i = block - 1; i > 0; i--) {
        FormattingEntry *entry = formatting_entry(machine, frames[i].node);
        frames[i].node = NULL;
        if (entry && block - i > MAX_COPIES_BETWEEN) {
            formatting_remove(machine, entry);
        } else if (entry) {
            formatting_renew(machine, entry, turn->token->offset);
            frames[i].node = entry->node;
            node_append(entry->node, outermost);
            outermost = entry->node;
            *innermost = *innermost ? *innermost : entry->node;
        }
    }
    return outermost;
}

static void move_entry_after(Machine *machine, FormattingEntry *entry, const Node *node) {
    const FormattingEntry *target = formatting_entry(machine, node);
    FormattingEntry moved = *entry;
    for (; entry < target; entry++)
        entry[0] = entry[1];
    for (; entry > target + 1; entry--)
        entry[0] = entry[-1];
    *entry = moved;
}

static void move_block_out(Machine *machine, const Turn *turn, Node *element, size_t block) {
    Stack *stack = &machine->stack;
    stack_lift(stack, element->open_depth);
    Node *innermost = NULL;
    insert_node(machine, turn, copy_between(machine, turn, block, &innermost), stack_depth(stack));

    Frame *frames = stack->lifted.items;
    FormattingEntry *entry = formatting_entry(machine, element);
    formatting_renew(machine, entry, turn->token->offset);
    Frame copy = {.node = entry->node, .name = element->name, .state = frames[block].state};
    node_move_children(frames[block].node, copy.node);
    node_append(frames[block].node, copy.node);
    if (innermost)
        move_entry_after(machine, entry, innermost);

    memmove(frames, frames + 1, block * sizeof *frames);
    frames[block] = copy;
    stack_lower(stack);
}

/* Returns whether another round is needed. */
static bool adopt_once(Machine *machine, const Turn *turn, const Clause *clause) {
    Stack *stack = &machine->stack;
    FormattingEntry *entry = formatting_find(machine, turn->token->name);
    if (!entry)
        return false;
    Node *element = entry->node;
    if (!element->open_depth) {
        formatting_remove(machine, entry);
        return false;
    }
    if (element->open_depth < stack_nearest(stack, &clause->open, turn->token->name))
        return false;
    uint32_t block = outermost_block(stack, element->open_depth, &clause->set);
    if (!block) {
        stack_pop_through(stack, element->open_depth);
        formatting_remove(machine, entry);
        return false;
    }
    page_spend(machine->page, stack_depth(stack) - element->open_depth, turn->token->offset,
               "misnested formatting");
    move_block_out(machine, turn, element, block - element->open_depth);
    return true;
}

VERB(do_adopt) {
    const Node *top = stack_top(&machine->stack)->node;
    const FormattingEntry *entry = formatting_find(machine, turn->token->name);
    turn->subject = entry ? entry->node : NULL;
    if (top->name == turn->token->name && !(top->flags & NODE_ACTIVE)) {
        stack_pop(&machine->stack);
        return;
    }
    for (int round = 0; round < MAX_ROUNDS && adopt_once(machine, turn, clause);)
        round++;
}
