/* Watches the read pass for mistakes in the order of tags. A token gives at most one. */
#include "convert/lint/lint.h"

static bool is_tagless(const Node *node) {
    return node->flags & NODE_NO_START_TAG;
}

/* `is_last` is for the outermost element that the token closes. */
static void see_closed(Linter *linter, Node *element, bool is_last) {
    const Reading *reading = &linter->reading;
    const Token *token = &reading->token;
    const Names *names = &linter->page->names;
    if (element->flags & (NODE_NO_START_TAG | NODE_EXCUSED) || element->offset == token->offset)
        return;
    if (token->kind == TOKEN_END &&
        slice_equals_folded(local_name(names_text(names, element->name)),
                            names_text(names, token->name)))
        return;
    bool is_at_end = token->kind == TOKEN_EOF && reading->page_end.kind == TOKEN_END;
    if (reading->has_mistake || element->flags & (NODE_REPORTED | NODE_BROKEN_TAG))
        expect_end_tag(linter, element->name, (Overdue){0});
    else if (token->kind == TOKEN_END && is_last)
        report_mismatch(linter, element, token->name, token->offset);
    else
        report_unclosed(linter, element, is_at_end ? &reading->page_end : token);
}

void lint_prepare_token(void *context, const Machine *machine, Token *token) {
    Linter *linter = context;
    Reading *reading = &linter->reading;
    bool is_new = token->end > reading->token.end || token->kind == TOKEN_EOF;
    bool is_broken = is_new && lint_syntax(linter, machine, token, reading->token.end);
    if (is_broken)
        excuse_swallowed_tags(linter, token);
    bool has_mistake = is_broken || (is_new && mend_typo(linter, &machine->stack, token));
    *reading = (Reading){.token = *token,
                         .top = stack_top(&machine->stack)->node,
                         .target = open_element_named(&machine->stack, token->name),
                         .has_mistake = has_mistake,
                         .is_broken = is_broken,
                         .page_end = reading->page_end};

    bool ends_page = token->kind == TOKEN_END && page_is(linter->page, token->name, SET_OUTERMOST);
    if (ends_page ? reading->page_end.kind != TOKEN_END : token->kind <= TOKEN_TEXT)
        reading->page_end = ends_page ? *token : (Token){0};
    /* Content in the head starts the body early. That was reported at </head>. */
    if (token->kind == TOKEN_START && token->name == NAME_body && reading->target &&
        is_tagless(reading->target) && linter->has_content_in_head) {
        reading->has_mistake = true;
        reading->target->flags &= (uint16_t)~NODE_NO_START_TAG;
    }
    if (token->kind == TOKEN_END && reading->target && !is_tagless(reading->target))
        reading->target->flags |= NODE_EXCUSED;
    else if (token->kind == TOKEN_END)
        reading->has_mistake |= take_late_end_tag(linter, token, reading->top);
}

/* A browser opens an unclosed formatting element again. What that copy does is no new mistake. */
static bool is_about_copy(const Reading *reading, const Rule *rule) {
    if (!rule_says(rule, VERB_do_adopt))
        return false;
    return !reading->target || is_tagless(reading->target) ||
           (reading->token.kind == TOKEN_END &&
            (reading->target == reading->top || is_tagless(reading->top)));
}

static void add_for_row(Linter *linter, const Rule *rule) {
    Reading *reading = &linter->reading;
    const Token *token = &reading->token;
    if (reading->has_mistake || is_about_copy(reading, rule))
        return;
    const Node *other =
        token->kind == TOKEN_START && reading->target ? reading->target : reading->top;
    Mistake fields = {rule, lint_skip_space(linter, token->offset), other->offset,
                      .name = token->name, .parent = other->name};
    /* </form> closes nothing that is inside the form, so the mistake is in that element. */
    if (rule_says(rule, VERB_do_disown) && reading->target) {
        fields.related = fields.offset;
        fields.offset = other->offset;
    }
    Mistake *mistake = lint_add(linter, fields);
    reading->has_mistake = true;
    if (token->kind == TOKEN_END && rule_says(rule, VERB_do_drop))
        VECTOR_PUSH(linter->page->arena, linter->strays,
                    (StrayEndTag){mistake, reading->top, reading->target});
}

static void end_start_tag(Linter *linter, const Token *token, Node *element) {
    const Reading *reading = &linter->reading;
    bool is_own = element && element->offset == token->offset && !is_tagless(element);
    if (reading->has_mistake && !(is_own && element->open_depth))
        expect_end_tag(linter, token->name, (Overdue){0});
    if (!is_own)
        return;
    element->flags |=
        (reading->has_mistake ? NODE_REPORTED : 0) | (reading->is_broken ? NODE_BROKEN_TAG : 0);
    bool is_void = !element->open_depth;
    if (reading->has_mistake || token->self_closing == is_void)
        return;
    Mistake at_end = {.offset = token->end - (is_void ? 1 : 2)};
    if (lint_report(linter, is_void ? FINDING_VOID_TAG : FINDING_SELF_CLOSING_TAG, element, at_end))
        element->flags |= is_void ? 0 : NODE_REPORTED;
}

static void end_turn(Linter *linter, const Stack *stack, const Turn *turn) {
    const Reading *reading = &linter->reading;
    if (turn->token->kind == TOKEN_START)
        end_start_tag(linter, turn->token, turn->subject);
    /* In <a><div></a>, the div stays open. If it has no end tag, that is the same mistake. Adding
     * 1 to the offset excuses the div itself, but not if the end tag was only ignored. */
    if (turn->token->kind == TOKEN_END && reading->has_mistake && reading->target &&
        reading->top->open_depth)
        expect_end_tag(linter, reading->top->name,
                       (Overdue){.inner_at = reading->top->offset + !reading->target->open_depth});
    for (uint32_t depth = stack_depth(stack); turn->token->kind == TOKEN_EOF && depth; depth--)
        see_closed(linter, stack->frames.items[depth].node, false);
}

void lint_see_reading(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    Linter *linter = context;
    const Stack *stack = &machine->stack;
    if (turn->token->kind == TOKEN_FINDING)
        return;
    if (phase == STEP_BEFORE) {
        if (turn->rule->advice)
            add_for_row(linter, turn->rule);
        return;
    }
    for (size_t i = 0; i < stack->popped.count; i++)
        if (!stack->popped.items[i]->open_depth)
            see_closed(linter, stack->popped.items[i],
                       !turn->again && i + 1 == stack->popped.count);
    if (!turn->again)
        end_turn(linter, stack, turn);
}
