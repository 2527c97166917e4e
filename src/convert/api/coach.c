#include "convert/api/coach.h"

enum { MOST_LISTED = 12 };

/* Where the automaton is in an element's content. */
typedef struct {
    const ElementType *type;
    int state;
} Spot;

static void add_rule(Buffer *out, const Rule *rule) {
    buffer_format(out, "%s (%s:%u)", rule_label(rule), rule->place.file, rule->place.line);
}

static void list_children(Buffer *out, const Page *page, Spot spot) {
    size_t count = 0;
    for (size_t i = 0; i < page->grammar->element_count; i++) {
        const ElementType *child = &page->grammar->elements[i];
        if (grammar_next(page->grammar, spot.type, spot.state, child) != NO_STATE &&
            count++ < MOST_LISTED)
            buffer_format(out, "%s<%s>", count > 1 ? ", " : "",
                          names_text(&page->names, child->name).at);
    }
    buffer_add_string(out, count > MOST_LISTED ? ", ..." : count ? "" : "no element");
}

static _Noreturn void refuse_implied(const Page *page, const Turn *turn, Spot spot, Name child) {
    Buffer text = {.arena = page->arena};
    buffer_add_string(&text, "on ");
    token_describe(&text, &page->names, turn->token);
    buffer_add_string(&text, ", ");
    add_rule(&text, turn->rule);
    buffer_format(&text, " implies <%.60s>, which does not fit here in %.60s; expected ",
                  names_text(&page->names, child).at, names_text(&page->names, spot.type->name).at);
    list_children(&text, page, spot);
    arena_fail(page->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset), "%s",
               buffer_text(&text).at);
}

/* The depth after a `close` at `depth`. */
static uint32_t depth_after(const Machine *machine, const Turn *turn, const Clause *close,
                            uint32_t depth) {
    uint32_t closed = close->open.is_given
                          ? stack_nearest(&machine->stack, &close->open, turn->token->name)
                          : depth;
    return closed && closed <= depth ? closed - 1 : depth;
}

/* Follows the row for as long as it is some `close`s, and then some `imply`s. */
static void rehearse(const Machine *machine, const Turn *turn) {
    const Grammar *grammar = machine->page->grammar;
    const Clause *action = turn->rule->actions, *end = action + turn->rule->action_count;
    uint32_t depth = stack_depth(&machine->stack);
    for (; action < end && action->word == VERB_do_close; action++)
        depth = depth_after(machine, turn, action, depth);
    const Frame *frame = &machine->stack.frames.items[depth];
    Spot spot = {frame->type, frame->content_state};
    for (; action < end && action->word == VERB_do_imply; action++) {
        const ElementType *child = grammar_element(grammar, action->name);
        int next = child ? grammar_next(grammar, spot.type, spot.state, child) : NO_STATE;
        if (next == NO_STATE)
            refuse_implied(machine->page, turn, spot, action->name);
        spot = child->content == CONTENT_EMPTY ? (Spot){spot.type, next} : (Spot){child, 0};
    }
}

static void note_retry(Coach *coach, const Turn *turn) {
    if (turn->token->offset != coach->token.offset)
        coach->retry_count = 0;
    coach->retries[coach->retry_count++ % RETRIES_KEPT] = turn->rule;
    coach->token = *turn->token;
}

static void see(void *context, const Machine *machine, const Turn *turn, StepPhase phase) {
    Coach *coach = context;
    if (coach->other)
        coach->other->see(coach->other->context, machine, turn, phase);
    coach->is_retrying = phase == STEP_AFTER && turn->again;
    if (coach->is_retrying)
        note_retry(coach, turn);
    if (phase == STEP_BEFORE && machine->pass == PASS_CONFORM && turn->rule &&
        turn->rule->is_users && rule_says(turn->rule, VERB_do_imply))
        rehearse(machine, turn);
}

static void forget(void *context) {
    Coach *coach = context;
    if (coach->other)
        coach->other->forget(coach->other->context);
    coach_init(coach, coach->other);
}

void coach_init(Coach *coach, const Observer *other) {
    *coach = (Coach){.observer = {see, forget, coach}, .other = other};
}

typedef struct {
    const Coach *coach;
    Page *page;
} Blame;

static bool has_retried(const Coach *coach, const Rule *rule) {
    for (size_t i = 0; i < RETRIES_KEPT; i++)
        if (coach->retries[i] == rule)
            return true;
    return false;
}

static void fail_with_all(void *context) {
    const Blame *blame = context;
    const Page *page = blame->page;
    Buffer text = {.arena = page->arena};
    token_describe(&text, &page->names, &blame->coach->token);
    size_t count = 0;
    for (size_t i = 0; i < page->book->rules.count; i++) {
        if (has_retried(blame->coach, page->book->rules.items[i])) {
            buffer_add_string(&text, count++ ? " and " : ": ");
            add_rule(&text, page->book->rules.items[i]);
        }
    }
    if (count > 1)
        arena_fail(page->arena, UNSOUP_REFUSED, page->arena->failure.place,
                   "the rules loop on %s keep retrying", buffer_text(&text).at);
}

/* Only a loop makes the automaton refuse a page between a retry and the next step. */
void coach_blame_loop(const Coach *coach, Page *page) {
    if (coach->is_retrying && coach->retry_count >= RETRIES_KEPT)
        arena_try(page->arena, fail_with_all, &(Blame){coach, page});
}
