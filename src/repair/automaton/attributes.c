/* Runs an element's attributes through its ATTLIST, each as a token. */
#include "repair/automaton/verbs.h"

const AttributeType *declared_attribute(const Machine *machine, const Turn *turn) {
    return grammar_attribute(machine->page->grammar, turn->element_type, turn->attribute->name);
}

/* The DTD's spelling of the value, or NULL. With only one choice, any value means that choice:
 * checked="yes" is checked="checked". */
const Slice *nearest_choice(const Machine *machine, const Turn *turn) {
    const AttributeType *type = declared_attribute(machine, turn);
    if (type && type->fixed.at)
        return &type->fixed;
    for (size_t i = 0; type && i < type->choice_count; i++)
        if (type->choice_count == 1 || slice_equals_folded(type->choices[i], turn->value))
            return &type->choices[i];
    return NULL;
}

/* Returns whether the attribute stays. */
static bool run_attribute(Machine *machine, Token *token, const ElementType *type,
                          Attribute *attribute) {
    token->offset = token->end = attribute->offset;
    Turn turn = {.token = token,
                 .subject = token->node,
                 .attribute = attribute,
                 .element_type = type,
                 .value = attribute->value};
    machine_run(machine, &turn);
    bool is_supplied =
        turn.rule && (rule_says(turn.rule, VERB_MEND) || rule_says(turn.rule, VERB_do_value));
    return !turn.dropped && (token->kind == TOKEN_ATTRIBUTE || is_supplied);
}

static void supply_required(Machine *machine, Node *element, const ElementType *type) {
    for (size_t i = 0, left = type->required_count; left; i++) {
        Name name = type->attributes[i].name;
        left -= type->attributes[i].required;
        if (!type->attributes[i].required || attribute_find(element->attributes, name))
            continue;
        Attribute *attribute = ARENA_NEW(machine->arena, Attribute);
        *attribute = (Attribute){.name = name, .offset = element->offset, .value = SLICE("")};
        Token token = {.kind = TOKEN_FINDING, .name = FINDING_MISSING_ATTRIBUTE, .node = element};
        if (run_attribute(machine, &token, type, attribute))
            node_set_attribute(machine->arena, element, name, attribute->value);
    }
}

/* A dropped attribute stays until the last attribute has been read, so rules can ask about it. */
void conform_attributes(Machine *machine, Node *element, const ElementType *type) {
    machine->conform.dropped.count = 0;
    for (Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Token token = {.kind = TOKEN_ATTRIBUTE, .name = attribute->name, .node = element};
        token.text = attribute->value;
        if (!run_attribute(machine, &token, type, attribute))
            VECTOR_PUSH(machine->arena, machine->conform.dropped, attribute);
    }
    Attribute **link = &element->attributes;
    for (size_t i = 0; i < machine->conform.dropped.count; i++) {
        while (*link != machine->conform.dropped.items[i])
            link = &(*link)->next;
        if (machine->page->facts & PAGE_SCRIPTED)
            VECTOR_PUSH(machine->arena, machine->page->dropped, (DroppedAttribute){element, *link});
        machine->page->has_lost_form_name |=
            element->name == NAME_form && (*link)->name == NAME_name && (*link)->value.length;
        *link = (*link)->next;
    }
    supply_required(machine, element, type);
}

void set_value(Turn *turn, Slice value) {
    if (turn->attribute)
        turn->attribute->value = turn->value = value;
}

/* Each NUL of a TOKEN_NUL is replaced separately. */
static void replace_text(Machine *machine, Token *token, Slice text) {
    Buffer all = {.arena = machine->arena};
    for (size_t i = 0; i < (token->kind == TOKEN_NUL ? token->text.length : 1); i++)
        buffer_add(&all, text);
    token->text = buffer_text(&all);
    token->kind = slice_is_blank(token->text) ? TOKEN_SPACE : TOKEN_TEXT;
    if (token->node)
        *token->node = *node_new_text(machine->arena, token->text, token->offset);
}

VERB(do_value) {
    Slice text = expand_for_turn(machine, turn, clause->text);
    if (turn->token->kind >= TOKEN_TEXT)
        replace_text(machine, turn->token, text);
    else
        set_value(turn, arena_copy(machine->arena, text));
}

VERB(do_give) {
    if (turn->subject)
        node_set_attribute(
            machine->arena, turn->subject, clause->name,
            arena_copy(machine->arena, expand_for_turn(machine, turn, clause->text)));
}

VERB(do_rename) {
    Token *token = turn->token;
    token->name = clause->name;
    if (turn->attribute)
        turn->attribute->name = clause->name;
    else if (token->node && token->kind == TOKEN_START)
        token->node->name = clause->name;
}
