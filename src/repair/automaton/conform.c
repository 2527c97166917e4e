/* The conform pass: runs tokens through the DTD. They come from the tree of the read pass, whose
 * nodes move into the new tree, or with --dtd straight from the tokenizer. */
#include "repair/automaton/verbs.h"

void input_push(Machine *machine, Node *nodes, Node *owner) {
    VECTOR_PUSH(machine->arena, machine->conform.levels, (InputLevel){nodes, owner});
}

Node *take_children(Node *node) {
    Node *children = node->first;
    node->first = NULL;
    return children;
}

static void token_for_node(Token *token, Node *node) {
    *token = (Token){.name = node->name, .offset = node->offset, .end = node->offset, .node = node};
    token->kind = node_is_element(node)        ? TOKEN_START
                  : node->name == NAME_COMMENT ? TOKEN_COMMENT
                  : node->name == NAME_DOCTYPE ? TOKEN_DOCTYPE
                  : node->flags & NODE_BLANK   ? TOKEN_SPACE
                                               : TOKEN_TEXT;
    if (node->name == NAME_TEXT || node->name == NAME_COMMENT)
        token->text = node->text;
}

static bool next_from_tree(Machine *machine, Token *token) {
    while (machine->conform.levels.count) {
        InputLevel *level = &VECTOR_LAST(machine->conform.levels);
        Node *node = level->next;
        if (node) {
            level->next = node->next;
            token_for_node(token, node);
            return true;
        }
        machine->conform.levels.count--;
        if (level->owner && level->owner->open_depth) {
            token_for_node(token, level->owner);
            token->kind = TOKEN_END;
            return true;
        }
    }
    return false;
}

/* Tags arrive in lower case, whatever case the DTD has. */
static Name declared_spelling(const Machine *machine, Name name) {
    const Names *names = &machine->page->names;
    const Grammar *grammar = machine->page->grammar;
    for (size_t i = 0; i < grammar->element_count && !grammar_element(grammar, name); i++)
        if (slice_equals_folded(names_text(names, grammar->elements[i].name),
                                names_text(names, name)))
            return grammar->elements[i].name;
    return name;
}

static bool is_declared_empty(const Machine *machine, Name name) {
    const ElementType *type = grammar_element(machine->page->grammar, name);
    return type && type->content == CONTENT_EMPTY;
}

/* An EMPTY element is complete with its start tag, and <x/> is a start and an end. */
static void next_from_tokenizer(Machine *machine, Token *token) {
    Token last = *token;
    if (last.self_closing && last.node && last.node->open_depth) {
        *token =
            (Token){.kind = TOKEN_END, .name = last.name, .offset = last.offset, .end = last.end};
        return;
    }
    do {
        tokenizer_next(machine->tokenizer, token);
        token->node = NULL;
        if (token->kind <= TOKEN_END)
            token->name = declared_spelling(machine, token->name);
    } while (token->kind == TOKEN_END && last.kind == TOKEN_START && token->name == last.name &&
             is_declared_empty(machine, token->name));
    if (token->kind != TOKEN_END && token->kind != TOKEN_EOF)
        token->node = node_for_token(machine, token);
}

static void next_token(Machine *machine, Token *token) {
    if (machine->conform.deferred.first &&
        content_fits(machine, stack_top(&machine->stack), machine->conform.deferred_until))
        input_push(machine, take_children(&machine->conform.deferred), NULL);
    if (next_from_tree(machine, token))
        return;
    uint32_t end = (uint32_t)machine->page->source.text.length;
    if (machine->tokenizer)
        next_from_tokenizer(machine, token);
    else
        *token = (Token){.kind = TOKEN_EOF, .offset = end, .end = end};
}

bool conform(Machine *machine, size_t most_tokens) {
    Page *page = machine->page;
    if (page->document && page->document->first) {
        input_push(machine, take_children(page->document), NULL);
    } else if (!page->document) {
        machine->tokenizer = ARENA_NEW(machine->arena, Tokenizer);
        tokenizer_init(machine->tokenizer, machine->arena, &page->names, page->source.text, 0);
        machine->tokenizer->allows_cdata = true;
    }
    Token token = {0};
    do {
        if (most_tokens-- == 0)
            return false;
        next_token(machine, &token);
        Turn turn = {.token = &token, .subject = token.kind == TOKEN_START ? token.node : NULL};
        machine_run(machine, &turn);
    } while (token.kind != TOKEN_EOF);

    if (machine->conform.deferred.first)
        arena_fail(machine->arena, UNSOUP_REFUSED,
                   PAGE_PLACE(machine->conform.deferred.first->offset),
                   "a rule deferred this node, but the page has no later place where it fits");
    page->document = machine->stack.frames.items[0].node;
    identifiers_resolve(machine);
    return true;
}

VERB(do_defer) {
    page_spend(machine->page, 1, turn->token->offset, rule_label(turn->rule));
    node_append(&machine->conform.deferred, turn->token->node);
    machine->conform.deferred_until = clause->name;
}
