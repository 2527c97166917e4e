/* Watches the automaton run a user's own rules, so that an error can name the rules at fault. */
#include "convert/api/converter.h"

enum { MOST_LISTED = 12, RETRIES_KEPT = 32 };

typedef struct {
    const Page *page;
    const Observer *other; /* The caller's own observer, or NULL. */

    /* A ring buffer of the last rules that said `retry` for `token`. */
    const Rule *retries[RETRIES_KEPT];
    size_t retry_count;
    Token token;
    bool is_retrying;
} Watcher;

/* A state of an element's content model. */
typedef struct {
    const ElementType *type;
    int state;
} ContentState;

static void add_rule(Buffer *out, const Rule *rule) {
    buffer_format(out, "%s (%s:%u)", rule_label(rule), rule->place.file, rule->place.line);
}

static void list_children(Buffer *out, const Page *page, ContentState here) {
    size_t count = 0;
    for (size_t i = 0; i < page->grammar->element_count; i++) {
        const ElementType *child = &page->grammar->elements[i];
        if (grammar_next(page->grammar, here.type, here.state, child) != NO_STATE &&
            count++ < MOST_LISTED)
            buffer_format(out, "%s<%s>", count > 1 ? ", " : "",
                          names_text(&page->names, child->name).at);
    }
    buffer_add_string(out, count > MOST_LISTED ? ", ..." : count ? "" : "no element");
}

static _Noreturn void refuse_implied(const Page *page, const Turn *turn, ContentState here,
                                     Name child) {
    Buffer text = {.arena = page->arena};
    buffer_add_string(&text, "on ");
    token_describe(&text, &page->names, turn->token);
    buffer_add_string(&text, ", ");
    add_rule(&text, turn->rule);
    buffer_format(&text, " implies <%.60s>, which does not fit here in %.60s; expected ",
                  names_text(&page->names, child).at, names_text(&page->names, here.type->name).at);
    list_children(&text, page, here);
    arena_fail(page->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset), "%s",
               buffer_text(&text).at);
}

/* The depth of the stack after the action `close`. */
static uint32_t depth_after(const Machine *machine, const Turn *turn, const Clause *close,
                            uint32_t depth) {
    uint32_t closed = close->open.is_given
                          ? stack_nearest(&machine->stack, &close->open, turn->token->name)
                          : depth;
    return closed && closed <= depth ? closed - 1 : depth;
}

/* Simulates the rule's leading `close` and `imply` actions. Fails if an implied element does not
 * fit the content model. */
static void check_implied(const Machine *machine, const Turn *turn) {
    const Grammar *grammar = machine->page->grammar;
    const Clause *action = turn->rule->actions, *end = action + turn->rule->action_count;
    uint32_t depth = stack_depth(&machine->stack);
    for (; action < end && action->word == VERB_do_close; action++)
        depth = depth_after(machine, turn, action, depth);
    const Frame *frame = &machine->stack.frames.items[depth];
    ContentState here = {frame->type, frame->content_state};
    for (; action < end && action->word == VERB_do_imply; action++) {
        const ElementType *child = grammar_element(grammar, action->name);
        int next = child ? grammar_next(grammar, here.type, here.state, child) : NO_STATE;
        if (next == NO_STATE)
            refuse_implied(machine->page, turn, here, action->name);
        here = child->content == CONTENT_EMPTY ? (ContentState){here.type, next}
                                               : (ContentState){child, 0};
    }
}

static void see(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    Watcher *watcher = context;
    if (watcher->other)
        watcher->other->see(watcher->other->context, machine, turn, phase);
    watcher->is_retrying = phase == STEP_AFTER && turn->again;
    if (watcher->is_retrying) {
        if (turn->token->offset != watcher->token.offset)
            watcher->retry_count = 0;
        watcher->retries[watcher->retry_count++ % RETRIES_KEPT] = turn->rule;
        watcher->token = *turn->token;
    }
    if (phase == STEP_BEFORE && machine->pass == PASS_CONFORM && turn->rule &&
        turn->rule->is_from_user && rule_says(turn->rule, VERB_do_imply))
        check_implied(machine, turn);
}

static bool has_retried(const Watcher *watcher, const Rule *rule) {
    for (size_t i = 0; i < RETRIES_KEPT; i++)
        if (watcher->retries[i] == rule)
            return true;
    return false;
}

static void name_looping_rules(void *context) {
    const Watcher *watcher = context;
    const Page *page = watcher->page;
    Buffer text = {.arena = page->arena};
    token_describe(&text, &page->names, &watcher->token);
    size_t count = 0;
    for (size_t i = 0; i < page->book->rules.count; i++) {
        if (has_retried(watcher, page->book->rules.items[i])) {
            buffer_add_string(&text, count++ ? " and " : ": ");
            add_rule(&text, page->book->rules.items[i]);
        }
    }
    if (count > 1)
        arena_fail(page->arena, UNSOUP_REFUSED, page->arena->failure.place,
                   "the rules loop on %s keep retrying", buffer_text(&text).at);
}

unsoup_status conversion_attempt_watched(Conversion *conversion) {
    Watcher watcher = {.page = &conversion->page, .other = conversion->observer};
    const Observer observer = {.see = see, .context = &watcher};
    conversion->observer = &observer;
    unsoup_status status = arena_try(conversion->arena, conversion_attempt, conversion);
    conversion->observer = conversion->machine.observer = watcher.other;

    /* The automaton refuses a page straight after a retry only if the rules loop. */
    if (status != UNSOUP_REFUSED || !watcher.is_retrying || watcher.retry_count < RETRIES_KEPT)
        return status;
    arena_try(conversion->arena, name_looping_rules, &watcher);
    return conversion->arena->failure.status;
}
