/* Tags that are mistyped: <tabel>, </dvi>, or <a> for </a>. Read as they stand, they would make
 * every tag near them look wrong. */
#include "convert/lint/lint.h"

#include "base/bounds.h"

enum { SHORTEST_SURE_NAME = 3 };

/* Guessing is slow, so it stops when the page has far more mistakes than can be shown. */
static SpellingMatch guess_element(const Linter *linter, Name name) {
    const Page *page = linter->page;
    SpellingMatch guess = {.typed = names_text(&page->names, name)};
    for (size_t i = 0;
         i < page->grammar->element_count && linter->mistakes.count < (size_t)LIMIT_MISTAKES * 4;
         i++)
        spelling_try_word(&guess, names_text(&page->names, page->grammar->elements[i].name));
    return guess;
}

static bool mend_name(Linter *linter, const Stack *stack, Token *token) {
    Node element = {.name = token->name, .source_name = token->name};
    Mistake *mistake = lint_report(linter, FINDING_UNKNOWN_ELEMENT, &element,
                                   (Mistake){.offset = token->offset, .related = NOWHERE});
    if (!mistake)
        return false;
    SpellingMatch guess = guess_element(linter, token->name);
    bool is_sure =
        guess.meant.at && guess.distance == 1 && guess.typed.length >= SHORTEST_SURE_NAME;
    Name meant = is_sure ? names_find(&linter->page->names, guess.meant) : token->name;
    mistake->guess = guess.meant;
    if (token->kind == TOKEN_START) {
        token->name = meant;
        return true;
    }
    mistake->rule = NULL;
    Node *open = is_sure ? open_element_named(stack, meant) : NULL;
    if (open && !(open->flags & NODE_REPORTED))
        report_mismatch(linter, open, token->name, token->offset);
    if (open || (is_sure && is_end_tag_expected(linter, meant)))
        token->name = meant;
    return open;
}

/* The rules say which elements cannot be inside themselves, such as <a> and <h1>. */
static bool mend_slash(Linter *linter, const Stack *stack, Token *token) {
    Node *open = stack_top(stack)->node;
    if (open->name != token->name || token->attributes || !open->first ||
        !on_one_line(linter, open->offset, token->offset) ||
        !lint_report(linter, FINDING_SECOND_START_TAG, open,
                     (Mistake){.offset = token->offset, .related = open->offset}))
        return false;
    token->kind = TOKEN_END;
    return true;
}

bool mend_typo(Linter *linter, const Stack *stack, Token *token) {
    if (token->kind > TOKEN_END || stack_top(stack)->foreign_state)
        return false;
    if (!grammar_element(linter->page->grammar, token->name) && mend_name(linter, stack, token))
        return true;
    return token->kind == TOKEN_START && mend_slash(linter, stack, token);
}

void excuse_swallowed_tags(Linter *linter, const Token *token) {
    Slice rest = {linter->page->source.text.at + token->offset + 1, token->end - token->offset - 1};
    for (slice_split(&rest, '<'); rest.length; slice_split(&rest, '<')) {
        bool is_end = slice_take(&rest, SLICE("/"));
        Slice name = slice_take_while(&rest, is_alphanumeric);
        expect_end_tag(linter,
                       names_find(&linter->page->names, lower_case_copy(linter->page->arena, name)),
                       (Overdue){.inner_at = is_end ? token->end : 0});
    }
}
