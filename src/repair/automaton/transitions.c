/* The ordinary transitions of a DTD. A start tag advances the parent's DFA and pushes the child's.
 * An end tag pops a DFA that is in an accepting state. */
#include "repair/automaton/verbs.h"

bool content_fits(const Machine *machine, const Frame *frame, Name name) {
    if (name == NAME_TEXT)
        return frame->type->content == CONTENT_MIXED;
    const ElementType *child = grammar_element(machine->page->grammar, name);
    return child && grammar_next(machine->page->grammar, frame->type, frame->content_state,
                                 child) != NO_STATE;
}

bool content_is_complete(const Frame *frame) {
    return frame->type->accepting[frame->content_state];
}

static bool ends_frame(const Token *token, const Frame *frame) {
    return token->node ? token->node == frame->node
                       : token->name == frame->name || token->name == frame->node->source_name;
}

static bool attribute_is_allowed(const Machine *machine, const Turn *turn) {
    const AttributeType *type = declared_attribute(machine, turn);
    if (!type)
        return false;
    bool is_free_text = type->type == VALUE_CDATA && !type->fixed.at;
    bool is_id = type->type == VALUE_ID || type->name == NAME_id;
    return (is_free_text || grammar_allows_value(type, turn->value)) &&
           (!is_id || identifier_is_free(machine, turn->attribute));
}

bool transition_exists(Machine *machine, const Turn *turn) {
    const Frame *top = stack_top(&machine->stack);
    const Token *token = turn->token;
    switch (token->kind) {
    case TOKEN_START:
        return content_fits(machine, top, token->name);
    case TOKEN_END:
        return ends_frame(token, top) && content_is_complete(top);
    case TOKEN_ATTRIBUTE:
        return attribute_is_allowed(machine, turn);
    case TOKEN_TEXT:
    case TOKEN_NUL:
        return content_fits(machine, top, NAME_TEXT);
    case TOKEN_EOF:
        return stack_depth(&machine->stack) == 0 && content_is_complete(top);
    case TOKEN_FINDING:
        return false;
    default:
        return true;
    }
}

void open_declared(Machine *machine, Node *element, const ElementType *type, bool implied) {
    Frame *parent = stack_top(&machine->stack);
    int next = grammar_next(machine->page->grammar, parent->type, parent->content_state, type);
    if (next != NO_STATE)
        parent->content_state = next;
    node_append(parent->node, element);
    if (element->attributes || type->required_count)
        conform_attributes(machine, element, type);

    bool is_empty = type->content == CONTENT_EMPTY;
    bool ends_with_children = !is_empty && !implied && !machine->tokenizer;
    if (element->first || ends_with_children)
        input_push(machine, take_children(element), ends_with_children ? element : NULL);
    if (!is_empty)
        stack_push(&machine->stack, &(Frame){.node = element,
                                             .name = element->name,
                                             .state = element->name,
                                             .type = type,
                                             .implied = implied});
}

void transition_take(Machine *machine, Turn *turn) {
    const Token *token = turn->token;
    switch (token->kind) {
    case TOKEN_START:
        open_declared(machine, token->node, grammar_element(machine->page->grammar, token->name),
                      false);
        break;
    case TOKEN_END:
        stack_pop(&machine->stack);
        break;
    case TOKEN_ATTRIBUTE:
        identifier_record(machine, turn, declared_attribute(machine, turn));
        break;
    case TOKEN_DOCTYPE:
    case TOKEN_EOF:
        break;
    default:
        node_append(stack_top(&machine->stack)->node, token->node);
    }
}
