/* The read pass: builds the tree that a browser would build. Rules can switch the tokenizer's
 * mode. */
#include "repair/automaton/verbs.h"

#include "base/bounds.h"

static void feed(Machine *machine, Token *token) {
    const OpenSet same_name = {.is_token = true, .tracked = UNTRACKED};
    uint32_t depth =
        token->kind == TOKEN_END ? stack_nearest(&machine->stack, &same_name, token->name) : 0;
    Node *ended = machine->stack.frames.items[depth].node;
    Turn turn = {.token = token};
    machine_run(machine, &turn);
    if (depth && !ended->open_depth)
        ended->flags |= NODE_HAS_END_TAG;
}

static bool has_rule(const Machine *machine, Finding finding) {
    return table_allowing_rule(machine->table, stack_top(&machine->stack)->state, finding);
}

static unsigned enabled_rescues(const Machine *machine) {
    return (has_rule(machine, FINDING_UNCLOSED_COMMENT) ? ERROR_UNCLOSED_COMMENT : 0U) |
           (has_rule(machine, FINDING_UNCLOSED_QUOTE) ? ERROR_UNCLOSED_QUOTE : 0U);
}

/* The tokenizer has already recovered from these errors. If no rule allows that, the page is
 * refused. */
static void report_errors(Machine *machine, const Token *token) {
    static const struct {
        unsigned error;
        Finding finding;
        const char *expected;
    } kinds[] = {
        {ERROR_UNCLOSED_TITLE, FINDING_UNCLOSED_TITLE, "</title>"},
        {ERROR_UNCLOSED_COMMENT, FINDING_UNCLOSED_COMMENT, "-->"},
        {ERROR_UNCLOSED_QUOTE, FINDING_UNCLOSED_QUOTE, "a closing quote"},
        {ERROR_REPEATED_ATTRIBUTE, FINDING_REPEATED_ATTRIBUTE, "each attribute once in a tag"},
        {ERROR_EOF_IN_TAG, FINDING_CUT_TAG, "the rest of the tag"},
        {ERROR_BOGUS_COMMENT, FINDING_BOGUS_COMMENT,
         "a tag, a doctype, or a comment that starts with <!--"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        Token finding = {TOKEN_FINDING, kinds[i].finding, .offset = token->offset,
                         .end = token->end};
        if (token->errors & kinds[i].error)
            machine_run(machine, &(Turn){.token = &finding, .expected = kinds[i].expected});
    }
}

static bool is_text(const Token *token) {
    return token->kind == TOKEN_TEXT || token->kind == TOKEN_SPACE;
}

static void next_token(Machine *machine, Token *token) {
    Tokenizer *tokenizer = machine->tokenizer;
    if (machine->read.paired_end) {
        *token = (Token){.kind = TOKEN_END,
                         .name = machine->read.paired_end,
                         .offset = token->offset,
                         .end = token->end};
        machine->read.paired_end = NAME_NONE;
        machine->read.skips_newline = false;
        tokenizer->mode = READ_DATA;
        return;
    }
    tokenizer->allows_cdata =
        stack_top(&machine->stack)->foreign_state || machine->page->facts & PAGE_XML;
    tokenizer_next(tokenizer, token);
    if (token->errors)
        report_errors(machine, token);
    if (machine->read.skips_newline && is_text(token) && slice_starts(token->text, SLICE("\n")))
        token->text = slice_from(token->text, 1);
    machine->read.skips_newline = false;
}

Node *read_soup(Page *page, Slice range, const Observer *observer) {
    bool rescues = page->facts & PAGE_RESCUED && !(page->facts & PAGE_FALLBACK);
    Machine machine;
    Tokenizer tokenizer;
    machine_init(&machine, page, PASS_READ, observer);
    tokenizer_init(&tokenizer, page->arena, &page->names,
                   slice_between(page->source.text.at, slice_end(range)),
                   (size_t)(range.at - page->source.text.at));
    machine.tokenizer = &tokenizer;
    machine.read.rescues_titles = rescues && has_rule(&machine, FINDING_UNCLOSED_TITLE);
    tokenizer.rescues = rescues ? enabled_rescues(&machine) : 0;

    Token token = {0};
    do {
        next_token(&machine, &token);
        if (observer && observer->prepare)
            observer->prepare(observer->context, &machine, &token);
        if (!is_text(&token) || token.text.length)
            feed(&machine, &token);
        if (stack_depth(&machine.stack) > LIMIT_OUTPUT_DEPTH)
            page->facts |= PAGE_TOO_DEEP;
    } while (token.kind != TOKEN_EOF);
    stack_pop_through(&machine.stack, 1);
    return stack_top(&machine.stack)->node;
}

VERB(do_read) {
    Tokenizer *tokenizer = machine->tokenizer;
    if (!tokenizer)
        return;
    if (turn->subject)
        VECTOR_PUSH(machine->arena, machine->page->raw_elements, turn->subject);
    bool is_title = clause->number == READ_TITLE;
    tokenizer->mode = is_title ? READ_RCDATA : (ReadMode)clause->number;
    tokenizer->end_tag = turn->token->name;
    tokenizer->rescues &= ~(unsigned)ERROR_UNCLOSED_TITLE;
    tokenizer->rescues |= is_title && machine->read.rescues_titles ? ERROR_UNCLOSED_TITLE : 0U;
}

VERB(do_skip_newline) {
    machine->read.skips_newline = true;
}

VERB(do_pair) {
    turn->token->self_closing = false;
    machine->read.paired_end = turn->token->name;
}

VERB(do_peel) {
    Token *token = turn->token;
    Token space = *token;
    Slice rest = slice_trim_start(token->text);
    if (token->kind != TOKEN_TEXT || rest.length == token->text.length)
        return;
    space.kind = TOKEN_SPACE;
    space.text = slice_between(token->text.at, rest.at);
    space.end = token->offset += (uint32_t)space.text.length;
    token->text = rest;
    feed(machine, &space);
}
