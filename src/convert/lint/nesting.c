/* Mistakes in the order of tags. One slip often shows twice: in <b><i></b></i>, the i is closed
 * without its end tag, and later that end tag closes nothing. This file joins such pairs. */
#include "convert/lint/lint.h"

static Slice text_of(const Linter *linter, Name name) {
    return names_text(&linter->page->names, name);
}

static bool on_one_line(Linter *linter, uint32_t a, uint32_t b) {
    return lint_line(linter, a) == lint_line(linter, b);
}

static Overdue **overdue_of(Linter *linter, Name name) {
    while (linter->nesting.overdue.count <= name)
        VECTOR_PUSH(linter->page->arena, linter->nesting.overdue, NULL);
    return &linter->nesting.overdue.items[name];
}

static void expect_end_tag(Linter *linter, Name name, Overdue fields) {
    Overdue *overdue = ARENA_NEW(linter->page->arena, Overdue);
    *overdue = fields;
    overdue->earlier = *overdue_of(linter, name);
    *overdue_of(linter, name) = overdue;
}

/* The end tag of an element that something else has closed. Returns whether this is one. */
static bool is_late_end_tag(Linter *linter) {
    Nesting *state = &linter->nesting;
    Overdue **link = overdue_of(linter, state->token.name), *overdue = *link;
    if (!overdue)
        return false;
    *link = overdue->earlier;
    Node *element = overdue->element;
    if (!element)
        return true;
    Mistake mistake = {
        .offset = state->token.offset, .related = overdue->closed_at, .value = overdue->closed_by};
    if (overdue->unclosed && slice_starts(overdue->closed_by, SLICE("</"))) {
        overdue->unclosed->rule = NULL;
        mistake.related = mistake.offset;
        mistake.offset = element->offset;
        return lint_report(linter, FINDING_MISNESTED_ELEMENT, element, mistake);
    }
    /* An end tag that may be left out counts only in the same parent. */
    if (overdue->unclosed)
        overdue->unclosed->rule = NULL;
    else if (element->parent != state->top && element->name != NAME_head)
        return false;
    return lint_report(linter, FINDING_ENDED_EARLY, element, mistake);
}

/* Ties the stray end tags inside an unclosed element to it. With <div><table></div>, the table is
 * what keeps </div> from its element. With <span></sapn>, the end tag is mistyped. Returns whether
 * the element needs no mistake of its own. */
static bool claim_strays(Linter *linter, Node *element, Mistake *unclosed) {
    Nesting *state = &linter->nesting;
    bool is_explained = false;
    while (state->strays.count && VECTOR_LAST(state->strays).mistake->offset > element->offset) {
        StrayEndTag stray = state->strays.items[--state->strays.count];
        Mistake *mistake = stray.mistake;
        SpellingMatch typo = {.typed = text_of(linter, mistake->name)};
        Slice end_tag = ARENA_FORMAT(linter->page->arena, "</%s>", typo.typed.at);
        if (stray.target && stray.target->offset <= element->offset) {
            mistake->rule = NULL;
            unclosed->related = mistake->offset;
            unclosed->value = end_tag;
        } else if (!stray.target && stray.top == element && !is_explained &&
                   (spelling_try_word(&typo, text_of(linter, element->name)) ||
                    on_one_line(linter, element->offset, mistake->offset))) {
            mistake->rule = NULL;
            is_explained = true;
            lint_report(linter, FINDING_MISMATCHED_END_TAG, element,
                        (Mistake){NULL, mistake->offset, element->offset, .value = end_tag});
        }
    }
    return is_explained;
}

/* Whether <b>text<b> has left both open. `inner` is the element that was reported last. */
static bool lacks_slash(Linter *linter, const Node *outer, const Node *inner) {
    return inner && inner->parent == outer && inner->name == outer->name && !inner->attributes &&
           node_previous(inner) && on_one_line(linter, outer->offset, inner->offset);
}

static void report_unclosed(Linter *linter, Node *element, const Token *closer) {
    Nesting *state = &linter->nesting;
    Buffer closed_by = {.arena = linter->page->arena};
    token_describe(&closed_by, &linter->page->names, closer);
    Mistake fields = {.offset = element->offset,
                      .related = lint_skip_space(linter, closer->offset),
                      .value = buffer_text(&closed_by)};
    Mistake *unclosed = lint_report(linter, FINDING_UNCLOSED_ELEMENT, element, fields);
    if (unclosed && claim_strays(linter, element, &fields)) {
        unclosed->rule = NULL;
        return;
    }
    if (unclosed && lacks_slash(linter, element, state->unclosed_element)) {
        unclosed->rule = state->unclosed->rule = NULL;
        lint_report(linter, FINDING_MISSING_END_SLASH, element,
                    (Mistake){.offset = state->unclosed->offset, .related = element->offset});
        return;
    }
    if (unclosed && fields.related != unclosed->related) {
        unclosed->rule = NULL;
        unclosed = lint_report(linter, FINDING_UNCLOSED_ELEMENT, element, fields);
    }
    if (unclosed) {
        state->unclosed = unclosed;
        state->unclosed_element = element;
        /* What stands in it is there only because the end tag is missing. */
        element->flags |= NODE_REPORTED;
    }
    expect_end_tag(linter, element->name,
                   (Overdue){NULL, element, unclosed, fields.related, fields.value});
}

/* `is_last` is for the outermost element that the token closes. */
static void see_closed(Linter *linter, Node *element, bool is_last) {
    Nesting *state = &linter->nesting;
    const Token *token = &state->token;
    if (element->flags & (NODE_NO_START_TAG | NODE_EXCUSED) || element->offset == token->offset)
        return;
    Slice name = local_name(text_of(linter, element->name));
    if (token->kind == TOKEN_END && slice_equals_folded(name, text_of(linter, token->name)))
        return;
    if (state->mistake || element->flags & (NODE_REPORTED | NODE_BROKEN_TAG)) {
        expect_end_tag(linter, element->name, (Overdue){0});
    } else if (token->kind == TOKEN_END && is_last) {
        Slice tag = ARENA_FORMAT(linter->page->arena, "</%s>", text_of(linter, token->name).at);
        lint_report(linter, FINDING_MISMATCHED_END_TAG, element,
                    (Mistake){NULL, token->offset, element->offset, .value = tag});
    } else {
        bool is_at_end = token->kind == TOKEN_EOF && state->page_end.kind == TOKEN_END;
        report_unclosed(linter, element, is_at_end ? &state->page_end : token);
    }
}

static void start_turn(Linter *linter, const Machine *machine, Token *token) {
    Nesting *state = &linter->nesting;
    const OpenSet same_name = {.is_token = true, .tracked = UNTRACKED};
    uint32_t depth =
        token->kind <= TOKEN_END ? stack_nearest(&machine->stack, &same_name, token->name) : 0;
    state->is_broken = token->end > state->read_to || token->kind == TOKEN_EOF
                           ? lint_syntax(linter, machine, token, state->read_to)
                           : false;
    state->read_to = token->end;
    state->token = *token;
    state->top = stack_top(&machine->stack)->node;
    state->target = depth ? machine->stack.frames.items[depth].node : NULL;
    state->mistake = NULL;
    state->is_explained = false;

    bool ends_page = token->kind == TOKEN_END && page_is(linter->page, token->name, SET_OUTERMOST);
    if (ends_page ? state->page_end.kind != TOKEN_END : token->kind <= TOKEN_TEXT)
        state->page_end = ends_page ? *token : (Token){0};
    if (token->kind != TOKEN_END)
        return;
    bool is_reopened = state->target && state->target->flags & NODE_NO_START_TAG;
    if (state->target && !is_reopened)
        state->target->flags |= NODE_EXCUSED;
    else
        state->is_explained = is_late_end_tag(linter);
}

/* A browser opens an unclosed formatting element again. What that copy does is no new mistake. */
static bool is_about_copy(const Nesting *state, const Rule *rule) {
    if (!rule_says(rule, VERB_do_adopt))
        return false;
    return !state->target || state->target->flags & NODE_NO_START_TAG ||
           (state->token.kind == TOKEN_END &&
            (state->target == state->top || state->top->flags & NODE_NO_START_TAG));
}

static void add_for_row(Linter *linter, const Turn *turn) {
    Nesting *state = &linter->nesting;
    const Token *token = &state->token;
    if (state->mistake || state->is_explained || is_about_copy(state, turn->rule))
        return;
    const Node *related = token->kind == TOKEN_START && state->target ? state->target : state->top;
    state->mistake =
        lint_add(linter, (Mistake){turn->rule, lint_skip_space(linter, token->offset),
                                   related->offset, .name = token->name, .parent = related->name});
    if (state->mistake && token->kind == TOKEN_END && rule_says(turn->rule, VERB_do_drop))
        VECTOR_PUSH(linter->page->arena, state->strays,
                    (StrayEndTag){state->mistake, state->top, state->target});
}

static void end_start_tag(Linter *linter, Node *element) {
    const Nesting *state = &linter->nesting;
    const Token *token = &state->token;
    bool is_own =
        element && element->offset == token->offset && !(element->flags & NODE_NO_START_TAG);
    if (state->mistake && !(is_own && element->open_depth))
        expect_end_tag(linter, token->name, (Overdue){0});
    if (!is_own)
        return;
    element->flags |=
        (state->mistake ? NODE_REPORTED : 0) | (state->is_broken ? NODE_BROKEN_TAG : 0);
    bool is_void = !element->open_depth;
    if (state->is_broken || token->self_closing == is_void)
        return;
    Mistake at_end = {.offset = token->end - (is_void ? 1 : 2)};
    if (lint_report(linter, is_void ? FINDING_VOID_TAG : FINDING_SELF_CLOSING_TAG, element, at_end))
        element->flags |= NODE_REPORTED;
}

void lint_see_reading(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    Linter *linter = context;
    Nesting *state = &linter->nesting;
    const Stack *stack = &machine->stack;
    if (turn->token->kind == TOKEN_FINDING)
        return;
    if (phase == STEP_BEFORE) {
        if (!state->is_in_turn)
            start_turn(linter, machine, turn->token);
        state->is_in_turn = true;
        if (turn->rule->advice)
            add_for_row(linter, turn);
        return;
    }
    state->is_in_turn = turn->again;
    for (size_t i = 0; i < stack->popped.count; i++)
        if (!stack->popped.items[i]->open_depth)
            see_closed(linter, stack->popped.items[i],
                       !turn->again && i + 1 == stack->popped.count);
    if (!turn->again && state->token.kind == TOKEN_START) {
        state->token.self_closing = turn->token->self_closing;
        end_start_tag(linter, turn->subject);
    }
    for (uint32_t depth = stack_depth(stack);
         !turn->again && state->token.kind == TOKEN_EOF && depth; depth--)
        see_closed(linter, stack->frames.items[depth].node, false);
}
