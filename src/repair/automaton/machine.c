/* The step: find the row or the transition for a state and a token, and take it. */
#include "repair/automaton/verbs.h"

#include "base/scan.h"

/* A token may close every open element, in a few steps each. More steps mean that the rules
 * loop. */
enum { SPARE_STEPS = 64, STEPS_PER_FRAME = 4 };

void machine_init(Machine *machine, Page *page, Pass pass, const Observer *observer) {
    Arena *arena = page->arena;
    const Table *table = &page->book->tables[pass];
    *machine = (Machine){.pass = pass,
                         .page = page,
                         .arena = arena,
                         .table = table,
                         .observer = observer,
                         .stack = {.arena = arena, .table = table, .is_observed = observer},
                         .scratch = {.arena = arena}};
    Frame bottom = {.node = node_new(arena, NAME_DOCUMENT, 0), .name = NAME_DOCUMENT};
    bottom.state = pass == PASS_READ ? page->book->states.items[0].name : NAME_DOCUMENT;
    bottom.type = pass == PASS_READ ? NULL : &page->grammar->document;
    stack_push(&machine->stack, &bottom);
}

static inline bool conditions_hold(Machine *machine, const Turn *turn, const Rule *rule) {
    if ((machine->page->facts & rule->facts_asked) != rule->facts_wanted)
        return false;
    for (size_t i = 0; i < rule->condition_count; i++)
        if (condition_holds(machine, turn, &rule->conditions[i]) == rule->conditions[i].negated)
            return false;
    return true;
}

static ALWAYS_INLINE const Rule *first_that_applies(Machine *machine, const Turn *turn,
                                                    uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++)
        if (conditions_hold(machine, turn, table_rule(machine->table, i)))
            return table_rule(machine->table, i);
    return NULL;
}

/* Sets turn->rule, which is NULL if it is a transition of the DTD that applies. */
static ALWAYS_INLINE bool choose_in(Machine *machine, Turn *turn, Name state) {
    const Cell *cell = table_cell(machine->table, state, turn->token->kind, turn->token->name);
    if (machine->pass == PASS_CONFORM) {
        turn->rule = first_that_applies(machine, turn, cell->first, cell->late);
        if (turn->rule || transition_exists(machine, turn))
            return true;
    }
    turn->rule = first_that_applies(machine, turn, cell->late, cell->end);
    return turn->rule;
}

void record_event(Machine *machine, const Turn *turn, const EventType *event_type) {
    const Token *token = turn->token;
    SubjectForm form = SUBJECT_NONE;
    Name name = token->name;
    if (turn->attribute) {
        form = SUBJECT_ATTRIBUTE;
        name = turn->attribute->name;
    } else if (token->kind == TOKEN_END) {
        form = SUBJECT_END_TAG;
    } else if (token->node ? node_is_element(token->node) : token->kind == TOKEN_START) {
        form = SUBJECT_START_TAG;
        name = token->node ? token->node->source_name : name;
    }
    journal_add(&machine->page->journal, event_type, token->offset, form, name);
}

static ALWAYS_INLINE void apply_rule(Machine *machine, Turn *turn) {
#define AS_FUNCTION(function, word, operands, needs) function,
    static void (*const verbs[])(Machine *, Turn *, const Clause *) = {VERBS(AS_FUNCTION)};
#undef AS_FUNCTION
    const Rule *rule = turn->rule;
    if (rule->drops >> turn->token->kind & 1 && drops_content(machine, turn))
        record_event(machine, turn, &rule->loss);
    else if (rule->event_type.name)
        record_event(machine, turn, &rule->event_type);
    for (size_t i = 0; i < rule->action_count; i++)
        verbs[rule->actions[i].word](machine, turn, &rule->actions[i]);
}

static inline void observe(Machine *machine, const Turn *turn, StepPhase phase) {
    if (!machine->observer)
        return;
    machine->observer->see(machine->observer->context, machine, turn, phase);
    machine->stack.popped.count = 0;
}

/* The top of the stack gives the state. For an attribute or a finding, its element is the state. */
static ALWAYS_INLINE bool step(Machine *machine, Turn *turn) {
    const Frame *top = stack_top(&machine->stack);
    const Token *token = turn->token;
    bool is_about_node = token->kind == TOKEN_ATTRIBUTE || token->kind == TOKEN_FINDING;
    Name foreign_state = turn->next_state ? NAME_NONE : top->foreign_state;
    turn->state = turn->next_state               ? turn->next_state
                  : is_about_node && token->node ? token->node->source_name
                                                 : top->state;
    turn->next_state = NAME_NONE;
    turn->again = false;
    if (token->node && (token->kind == TOKEN_START || token->kind == TOKEN_ATTRIBUTE))
        turn->subject = token->node; /* Not a node that an earlier step has made. */

    if (!(foreign_state && choose_in(machine, turn, foreign_state)) &&
        !choose_in(machine, turn, turn->state))
        return false;
    observe(machine, turn, STEP_BEFORE);
    if (turn->rule)
        apply_rule(machine, turn);
    else
        transition_take(machine, turn);
    observe(machine, turn, STEP_AFTER);
    return true;
}

static _Noreturn void fail_on_loop(Machine *machine, const Turn *turn) {
    const Rule *rule = turn->rule;
    Buffer token = {.arena = machine->arena};
    token_describe(&token, &machine->page->names, turn->token);
    arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset),
               "the rules loop on %s: %s (%s:%u) keeps retrying", buffer_text(&token).at,
               rule_label(rule), rule->place.file, rule->place.line);
}

/* Takes a step, and more for as long as rules say `retry`. Returns false when nothing applies. */
static bool take_steps(Machine *machine, Turn *turn) {
    size_t steps_left = SPARE_STEPS + STEPS_PER_FRAME * machine->stack.frames.count;
    while (step(machine, turn)) {
        if (!turn->again)
            return true;
        if (steps_left-- == 0)
            fail_on_loop(machine, turn);
    }
    return false;
}

void machine_run(Machine *machine, Turn *turn) {
    if (take_steps(machine, turn))
        return;
    observe(machine, turn, STEP_STUCK);
    machine_stuck(machine, turn);
}

bool machine_handle_finding(void *machine, Token *finding, Slice value) {
    Turn turn = {.token = finding, .value = value};
    turn.subject = finding->node && node_is_element(finding->node) ? finding->node : NULL;
    return take_steps(machine, &turn) && rule_says(turn.rule, VERB_MEND);
}

VERB(do_retry) {
    turn->again = true;
}

VERB(do_as) {
    turn->next_state = clause->state;
    turn->again = true;
}

VERB(do_mark) {
    machine->page->facts |= clause->number;
}

VERB(do_loosen) {
    for (const Name *target = machine->conform.looser_targets; target && *target; target++) {
        if (*target == clause->name) {
            machine->conform.chosen_target = *target;
            arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset),
                       "the page needs a looser doctype");
        }
    }
}
