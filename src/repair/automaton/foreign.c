/* Elements of another namespace. Their names are qualified, as in "svg/circle". */
#include "repair/automaton/verbs.h"

static Slice qualify(Machine *machine, Name space, Name name) {
    const Names *names = &machine->page->names;
    machine->scratch.length = 0;
    buffer_add(&machine->scratch, names_text(names, space));
    buffer_add_byte(&machine->scratch, '/');
    buffer_add(&machine->scratch, names_text(names, name));
    return buffer_text(&machine->scratch);
}

static void respell_attributes(Machine *machine, Node *element, Name space) {
    Names *names = &machine->page->names;
    for (Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        const Name *spelled =
            map_get(&machine->page->book->spellings, qualify(machine, space, attribute->name));
        if (spelled)
            attribute->name = names_intern(names, local_name(names_text(names, *spelled)));
    }
}

VERB(do_enter) {
    Slice qualified = qualify(machine, clause->name, turn->token->name);
    const Name *spelled = map_get(&machine->page->book->spellings, qualified);
    Node *element = node_for_token(machine, turn->token);
    element->name = spelled ? *spelled : names_intern(&machine->page->names, qualified);
    element->source_name = element->name;
    element->flags |= NODE_FOREIGN;
    respell_attributes(machine, element, clause->name);
    open_element(machine, turn, element, false);
    stack_top(&machine->stack)->foreign_state = clause->state;
    if (turn->token->self_closing)
        stack_pop(&machine->stack);
}

uint32_t foreign_depth(Machine *machine, const Token *token) {
    const Names *names = &machine->page->names;
    const Frame *frames = machine->stack.frames.items;
    for (uint32_t depth = stack_depth(&machine->stack); frames[depth].foreign_state; depth--) {
        if (slice_equals_folded(local_name(names_text(names, frames[depth].name)),
                                names_text(names, token->name)))
            return depth;
        page_spend(machine->page, 1, token->offset, "stray end tags in SVG or MathML");
    }
    return 0;
}

VERB(do_leave) {
    stack_pop_through(&machine->stack, foreign_depth(machine, turn->token));
}
