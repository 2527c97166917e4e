/* SVG and MathML elements. Their names include the namespace, as in "svg/circle". */
#include "repair/automaton/verbs.h"

static Slice qualify(Machine *machine, Name space, Name name) {
    const Names *names = &machine->page->names;
    machine->scratch.length = 0;
    buffer_add(&machine->scratch, names_text(names, space));
    buffer_add_byte(&machine->scratch, '/');
    buffer_add(&machine->scratch, names_text(names, name));
    return buffer_text(&machine->scratch);
}

/* The tokenizer gives names in lower case, but SVG has names such as viewBox. */
static Name real_spelling(const RuleBook *book, Name name) {
    return name < book->spellings.count ? book->spellings.items[name] : NAME_NONE;
}

static void respell_attributes(Machine *machine, Node *element, Name space) {
    Names *names = &machine->page->names;
    for (Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Name spelled = real_spelling(machine->page->book,
                                     names_find(names, qualify(machine, space, attribute->name)));
        if (spelled)
            attribute->name = names_intern(names, local_name(names_text(names, spelled)));
    }
}

VERB(do_enter) {
    Name name =
        names_intern(&machine->page->names, qualify(machine, clause->name, turn->token->name));
    Name spelled = real_spelling(machine->page->book, name);
    Node *element = node_for_token(machine, turn->token);
    element->name = element->source_name = spelled ? spelled : name;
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
