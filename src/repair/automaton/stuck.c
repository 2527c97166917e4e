/* The error message for a token that has no transition and no rule. */
#include "repair/automaton/verbs.h"

#include "base/utf8.h"

enum { NAME_BYTES = 60, LIST_BYTES = 700 };

void token_describe(Buffer *out, const Names *names, const Token *token) {
    static const char *const before[TOKEN_KIND_COUNT] = {
        "<", "</", "[", "(", "text", "space", "nul", "comment", "doctype", "eof"};
    static const char *const after[] = {">", ">", "]", ")"};
    buffer_add_string(out, before[token->kind]);
    if (token->kind > TOKEN_FINDING)
        return;
    Slice name =
        token->kind == TOKEN_FINDING ? finding_name(token->name) : names_text(names, token->name);
    buffer_add(out, utf8_prefix(name, NAME_BYTES));
    buffer_add_string(out, after[token->kind]);
}

static void list_token(Buffer *list, const Machine *machine, TokenKind kind, Name name) {
    if (list->length > LIST_BYTES)
        return;
    buffer_add_string(list, list->length ? ", " : "");
    token_describe(list, &machine->page->names, &(Token){.kind = kind, .name = name});
    buffer_add_string(list, list->length > LIST_BYTES ? ", ..." : "");
}

static void list_content(Buffer *list, const Machine *machine) {
    const Frame *top = stack_top(&machine->stack);
    if (content_fits(machine, top, NAME_TEXT))
        list_token(list, machine, TOKEN_TEXT, NAME_NONE);
    for (size_t i = 0; i < machine->page->grammar->element_count; i++)
        if (content_fits(machine, top, machine->page->grammar->elements[i].name))
            list_token(list, machine, TOKEN_START, machine->page->grammar->elements[i].name);
    if (content_is_complete(top))
        list_token(list, machine, stack_depth(&machine->stack) ? TOKEN_END : TOKEN_EOF, top->name);
}

static void list_attributes(Buffer *list, const Machine *machine, const Turn *turn) {
    const AttributeType *type = declared_attribute(machine, turn);
    if (turn->token->kind == TOKEN_FINDING) {
        list_token(list, machine, TOKEN_ATTRIBUTE, turn->attribute->name);
    } else if (type) {
        for (size_t i = 0; i < type->choice_count; i++)
            buffer_format(list, "%s\"%.*s\"", i ? ", " : "", SLICE_ARGS(type->choices[i]));
        buffer_add_string(list,
                          type->choice_count ? "" : "a value of the declared form, or a new ID");
    } else {
        for (size_t i = 0; i < turn->element_type->attribute_count; i++)
            list_token(list, machine, TOKEN_ATTRIBUTE, turn->element_type->attributes[i].name);
        buffer_add_string(list, list->length ? "" : "no attribute");
    }
}

/* The read pass has no DTD, so the expected tokens are those that have a `move` row. */
static void list_moves(Buffer *list, const Machine *machine, const Turn *turn) {
    const Table *table = machine->table;
    for (TokenKind kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        for (Name name = 0; name < (kind <= TOKEN_END ? table->name_count : 1); name++) {
            const Cell *cell = table_cell(table, turn->state, kind, name);
            bool moves = false;
            for (uint32_t i = cell->first; i < cell->end && !moves; i++) {
                const Rule *rule = table_rule(table, i);
                moves = !rule->event_type.name && !rule->condition_count && !rule->facts_asked &&
                        (kind > TOKEN_END || !rule->tokens[kind].has_rest);
            }
            if (moves)
                list_token(list, machine, kind, name);
        }
    }
}

void machine_stuck(Machine *machine, const Turn *turn) {
    if (turn->token->kind == TOKEN_FINDING && machine->pass == PASS_READ)
        arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset),
                   "no rule mends (%s); expected %s", finding_name(turn->token->name).at,
                   turn->expected);
    Buffer token = {.arena = machine->arena};
    Buffer list = {.arena = machine->arena};
    token_describe(&token, &machine->page->names, turn->token);
    if (turn->attribute)
        list_attributes(&list, machine, turn);
    else if (machine->pass == PASS_CONFORM)
        list_content(&list, machine);
    else
        list_moves(&list, machine, turn);
    Slice state = turn->state == NAME_DOCUMENT ? SLICE("document")
                                               : names_text(&machine->page->names, turn->state);
    state = utf8_prefix(state, NAME_BYTES);
    arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset),
               "in %.*s, no transition and no rule for %s; expected %s", SLICE_ARGS(state),
               buffer_text(&token).at, list.length ? buffer_text(&list).at : "nothing more");
}
