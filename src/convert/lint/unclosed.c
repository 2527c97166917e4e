/* Elements that lack their end tag. One slip often shows twice: in <div><b></div></b>, the b is
 * closed without its end tag, and later that end tag closes nothing. This file joins such pairs. */
#include "convert/lint/lint.h"

static Slice key_of(const Node *element) {
    return BYTES_KEY(element->offset);
}

static Overdue **overdue_of(Linter *linter, Name name) {
    while (linter->overdue.count <= name)
        VECTOR_PUSH(linter->page->arena, linter->overdue, NULL);
    return &linter->overdue.items[name];
}

void expect_end_tag(Linter *linter, Name name, Overdue fields) {
    Overdue *overdue = ARENA_NEW(linter->page->arena, Overdue);
    *overdue = fields;
    overdue->earlier = *overdue_of(linter, name);
    *overdue_of(linter, name) = overdue;
}

bool is_end_tag_expected(Linter *linter, Name name) {
    return *overdue_of(linter, name);
}

bool take_late_end_tag(Linter *linter, const Token *token, const Node *top) {
    Overdue **link = overdue_of(linter, token->name), *overdue = *link;
    if (!overdue)
        return false;
    *link = overdue->earlier;
    Node *element = overdue->element;
    if (!element)
        return true;
    Mistake *unclosed = map_get(&linter->unclosed, key_of(element));
    if (unclosed && unclosed->rule) {
        /* One end tag in the wrong place can close many elements. */
        bool is_same_mistake = linter->last_misnesting == overdue->closed_at;
        linter->last_misnesting = overdue->closed_at;
        unclosed->rule = NULL;
        return is_same_mistake || lint_report(linter, FINDING_MISNESTED_ELEMENT, element,
                                              (Mistake){NULL, element->offset, token->offset,
                                                        .value = unclosed->value});
    }
    linter->has_content_in_head |= element->name == NAME_head;
    /* Where the end tag may be left out, as for <p>, it counts only in the same parent. */
    return (element->parent == top || element->name == NAME_head) &&
           lint_report(
               linter, FINDING_ENDED_EARLY, element,
               (Mistake){NULL, token->offset, overdue->closed_at, .value = overdue->closed_by});
}

void report_mismatch(Linter *linter, Node *element, Name end_tag, uint32_t offset) {
    lint_report(
        linter, FINDING_MISMATCHED_END_TAG, element,
        (Mistake){NULL, offset, element->offset,
                  .value = lint_describe(linter, &(Token){.kind = TOKEN_END, .name = end_tag})});
}

/* Reports the element, in place of any earlier report. It should end at `offset`. */
static Mistake *report_at(Linter *linter, Node *element, uint32_t offset, Slice token) {
    Mistake *earlier = map_get(&linter->unclosed, key_of(element));
    Mistake *mistake = lint_report(linter, FINDING_UNCLOSED_ELEMENT, element,
                                   (Mistake){NULL, element->offset, offset, .value = token});
    if (earlier)
        earlier->rule = NULL;
    if (mistake)
        map_put(linter->page->arena, &linter->unclosed, key_of(element), mistake);
    return mistake;
}

void limit_unclosed(Linter *linter, Node *element, const Token *token) {
    const Mistake *mistake = map_get(&linter->unclosed, key_of(element));
    uint32_t offset = lint_skip_space(linter, token->offset);
    if (mistake && mistake->rule && offset < mistake->related)
        report_at(linter, element, offset, lint_describe(linter, token));
}

/* Ties the stray end tags inside an unclosed element to it. In <div><table></div>, the table keeps
 * </div> from its element. In <b>text</i>, the end tag has the wrong name: then this returns true.
 */
static bool claim_strays(Linter *linter, Node *element) {
    bool has_wrong_name = false;
    while (linter->strays.count && VECTOR_LAST(linter->strays).mistake->offset > element->offset) {
        StrayEndTag stray = linter->strays.items[--linter->strays.count];
        Mistake *mistake = stray.mistake;
        if (stray.target && stray.target->offset <= element->offset) {
            mistake->rule = NULL;
            limit_unclosed(linter, element,
                           &(Token){TOKEN_END, mistake->name, .offset = mistake->offset});
        } else if (!stray.target && stray.top == element && !has_wrong_name &&
                   on_one_line(linter, element->offset, mistake->offset)) {
            mistake->rule = NULL;
            has_wrong_name = true;
            report_mismatch(linter, element, mistake->name, mistake->offset);
        }
    }
    return has_wrong_name;
}

/* In <b>text<b>, both are unclosed, but the mistake is one missing slash. */
static bool claim_twin(Linter *linter, Node *outer) {
    const Node *inner = node_last(outer);
    Mistake *mistake = inner ? map_get(&linter->unclosed, key_of(inner)) : NULL;
    if (!mistake || !mistake->rule || inner->name != outer->name || inner->attributes ||
        (inner == outer->first && !outer->attributes) ||
        !on_one_line(linter, outer->offset, inner->offset))
        return false;
    mistake->rule = NULL;
    return lint_report(linter, FINDING_MISSING_END_SLASH, outer,
                       (Mistake){.offset = inner->offset, .related = outer->offset});
}

/* An inner element of this name lacked its end tag, and has taken the end tag of this one. */
static bool has_lent_end_tag(Linter *linter, const Node *element) {
    Overdue **link = overdue_of(linter, element->name);
    if (!*link || (*link)->inner_at <= element->offset)
        return false;
    *link = (*link)->earlier;
    return true;
}

void report_unclosed(Linter *linter, Node *element, const Token *closer) {
    if (has_lent_end_tag(linter, element))
        return;
    Overdue overdue = {.element = element,
                       .closed_at = lint_skip_space(linter, closer->offset),
                       .closed_by = lint_describe(linter, closer)};
    if (report_at(linter, element, overdue.closed_at, overdue.closed_by)) {
        /* What stands in it may be there only because the end tag is missing. */
        element->flags |=
            page_is(linter->page, element->name, SET_MAY_OMIT_END) ? 0 : NODE_REPORTED;
        if (claim_strays(linter, element) || claim_twin(linter, element)) {
            ((Mistake *)map_get(&linter->unclosed, key_of(element)))->rule = NULL;
            return;
        }
    }
    expect_end_tag(linter, element->name, overdue);
}
