/* Runs the two passes, and turns the steps of the conform pass into mistakes. */
#include "convert/lint/lint.h"

Mistake *lint_add(Linter *linter, Mistake fields) {
    if (!fields.rule || !fields.rule->advice)
        return NULL;
    Mistake *mistake = ARENA_NEW(linter->page->arena, Mistake);
    *mistake = fields;
    mistake->order = (uint32_t)linter->mistakes.count;
    VECTOR_PUSH(linter->page->arena, linter->mistakes, mistake);
    return mistake;
}

Mistake *lint_report(Linter *linter, Finding finding, Node *element, Mistake fields) {
    Token token = {TOKEN_FINDING, finding, fields.offset, fields.offset, .node = element};
    linter->own_finding = &token;
    linter->last_rule = NULL;
    machine_handle_finding(&linter->machine, &token, fields.value);
    linter->own_finding = NULL;
    fields.rule = linter->last_rule;
    if (element && !fields.name)
        fields.name = element->source_name;
    return lint_add(linter, fields);
}

/* Such as an implied <tbody>, or the copy of an unclosed <b>. It has no tag of its own to mend. */
static bool is_added_by_browser(const Linter *linter, const Node *node) {
    return node->flags & NODE_NO_START_TAG && !page_is(linter->page, node->name, SET_WHOLE_PAGE);
}

/* Whether the element has another attribute that is probably this one, mistyped. */
static bool has_misspelled(const Linter *linter, const Turn *turn) {
    const Page *page = linter->page;
    for (const Attribute *other = turn->token->node->attributes; other; other = other->next)
        if (!grammar_attribute(page->grammar, turn->element_type, other->name) &&
            spelling_try_word(&(SpellingMatch){.typed = names_text(&page->names, other->name)},
                              names_text(&page->names, turn->attribute->name)))
            return true;
    return false;
}

static void add_for_attribute(Linter *linter, const Turn *turn) {
    const Attribute *attribute = turn->attribute;
    const Node *element = turn->token->node;
    bool is_missing = turn->token->kind == TOKEN_FINDING;
    if (element->flags & NODE_BROKEN_TAG || is_added_by_browser(linter, element) ||
        (is_missing && has_misspelled(linter, turn)))
        return;
    const Node *first = map_get(&linter->machine.conform.ids, attribute->value);
    bool is_declared =
        grammar_attribute(linter->page->grammar, turn->element_type, attribute->name);
    lint_add(linter, (Mistake){turn->rule, attribute->offset, first ? first->offset : NOWHERE,
                               .name = attribute->name, .parent = element->source_name,
                               .value = attribute->value,
                               .guess_kind = is_declared ? GUESS_VALUE : GUESS_ATTRIBUTE});
}

/* Text and tags that stand side by side in the wrong place, on one line, are one mistake. */
static bool continues_last(Linter *linter, const Mistake *next) {
    const Mistake *last = linter->mistakes.count ? VECTOR_LAST(linter->mistakes) : NULL;
    return last && last->related == next->related && last->parent == next->parent && last->rule &&
           last->rule->event_type.name == next->rule->event_type.name &&
           on_one_line(linter, last->offset, next->offset);
}

static void add_for_content(Linter *linter, const Turn *turn) {
    Node *node = turn->token->node, *parent = stack_top(&linter->machine.stack)->node;
    Mistake mistake = {turn->rule, lint_skip_space(linter, turn->token->offset), parent->offset,
                       .name = node ? node->source_name : NAME_NONE, .parent = parent->source_name};
    if (node && is_added_by_browser(linter, node))
        return;
    bool is_error = node && turn->rule->advice->level == UNSOUP_ERROR;
    bool is_about_place =
        is_error && turn->token->kind != TOKEN_END &&
        (!node_is_element(node) || grammar_element(linter->page->grammar, node->name));
    if (is_about_place && parent->flags & NODE_REPORTED)
        limit_unclosed(linter, parent, turn->token);
    else if (!is_about_place ||
             !(node->flags & NODE_REPORTED || is_added_by_browser(linter, parent) ||
               continues_last(linter, &mistake)))
        lint_add(linter, mistake);
    if (is_error && !page_is(linter->page, node->name, SET_WHOLE_PAGE))
        node->flags |= NODE_REPORTED;
}

static void see_conforming(void *context, const Machine *machine, const Turn *turn,
                           StepPhase phase) {
    Linter *linter = context;
    (void)machine;
    if (phase != STEP_BEFORE || !turn->rule || !turn->rule->advice)
        return;
    if (turn->token == linter->own_finding)
        linter->last_rule = turn->rule;
    else if (turn->attribute)
        add_for_attribute(linter, turn);
    else if (turn->token->kind == TOKEN_FINDING)
        lint_add(linter, (Mistake){turn->rule, turn->token->offset, NOWHERE, .value = turn->value});
    else
        add_for_content(linter, turn);
}

void lint_read(Linter *linter) {
    Page *page = linter->page;
    linter->lines.text = page->source.text;
    linter->observer = (Observer){.see = see_conforming, .context = linter};
    machine_init(&linter->machine, page, PASS_CONFORM, &linter->observer);
    page->finding_handler = (FindingHandler){machine_handle_finding, &linter->machine};

    /* The journal holds the notes of the decoder. */
    for (size_t i = 0, count = page->journal.entries.count; i < count; i++) {
        JournalEntry note = page->journal.entries.items[i];
        if (!slice_is_blank(page->source.text))
            lint_report(
                linter, FINDING_DECODING_PROBLEM, NULL,
                (Mistake){.offset = note.offset, .value = slice_of(note.event_type->sentence)});
    }
    page->document = read_soup(page, page->source.text,
                               &(Observer){lint_see_reading, NULL, linter, lint_prepare_token});
}

void lint_conform(Linter *linter) {
    linter->machine.stack.frames.items[0].type = &linter->page->grammar->document;
    conform(&linter->machine, SIZE_MAX);
}
