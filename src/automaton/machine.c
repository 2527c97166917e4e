/* The step: find the row or the transition for a state and a token, and take it. */
#include "automaton/verbs.h"

#include "base/bounds.h"
#include "base/scan.h"

/* A token may close every open element, each in a few steps. Any more, and the rules loop. */
enum { SPARE_STEPS = 64, STEPS_PER_FRAME = 4 };

void machine_init(Machine *machine, Page *page, const RuleBook *book, const Grammar *grammar,
                  const Observer *observer) {
    Arena *arena = page->arena;
    const Table *table = &book->tables[grammar ? PASS_CONFORM : PASS_READ];
    *machine = (Machine){.page = page,
                         .arena = arena,
                         .book = book,
                         .table = table,
                         .grammar = grammar,
                         .observer = observer,
                         .stack = {.arena = arena, .table = table},
                         .scratch = {.arena = arena},
                         .class_scratch = {.arena = arena}};
    stack_push(&machine->stack,
               &(Frame){.node = node_new(arena, NAME_DOCUMENT, 0),
                        .name = NAME_DOCUMENT,
                        .state = grammar ? NAME_DOCUMENT : book->states.items[0].name,
                        .type = grammar ? &grammar->document : NULL});
    page->machine = machine;
}

static inline bool conditions_hold(Machine *machine, const Turn *turn, const Rule *rule) {
    for (size_t i = 0; i < rule->condition_count; i++)
        if (condition_holds(machine, turn, &rule->conditions[i]) == rule->conditions[i].negated)
            return false;
    return true;
}

static ALWAYS_INLINE const Rule *first_that_applies(Machine *machine, const Turn *turn,
                                                    const Choice *choice, const Choice *end) {
    for (unsigned facts = machine->page->facts; choice < end; choice++)
        if ((facts & choice->facts_asked) == choice->facts_wanted &&
            (choice->is_unconditional || conditions_hold(machine, turn, choice->rule)))
            return choice->rule;
    return NULL;
}

/* Sets turn->rule, which is NULL if it is a transition of the DTD that applies. */
static ALWAYS_INLINE bool choose_in(Machine *machine, Turn *turn, Name state) {
    const Cell *cell = table_cell(machine->table, state, turn->token->kind, turn->token->name);
    const Choice *late = cell->choices;
    if (machine->grammar) {
        late += cell->early_count;
        turn->rule = first_that_applies(machine, turn, cell->choices, late);
        if (turn->rule || transition_exists(machine, turn))
            return true;
    }
    turn->rule = first_that_applies(machine, turn, late, cell->choices + cell->count);
    return turn->rule;
}

void record_event(Machine *machine, const Turn *turn, const Topic *topic) {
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
    journal_add(&machine->page->journal, topic, token->offset, form, name);
}

static ALWAYS_INLINE void apply_rule(Machine *machine, Turn *turn) {
#define AS_FUNCTION(function, word, operands, needs) function,
    static void (*const verbs[VERB_COUNT])(Machine *, Turn *,
                                           const Clause *) = {VERBS(AS_FUNCTION)};
#undef AS_FUNCTION
    const Rule *rule = turn->rule;
    if (rule->drops >> turn->token->kind & 1 && drops_content(machine, turn))
        record_event(machine, turn, &rule->loss);
    else if (rule->topic.name)
        record_event(machine, turn, &rule->topic);
    for (size_t i = 0; i < rule->action_count; i++)
        verbs[rule->actions[i].word](machine, turn, &rule->actions[i]);
}

static void observe(const Machine *machine, const Turn *turn, StepPhase phase) {
    if (machine->observer)
        machine->observer->see(machine->observer->context, machine, turn, phase);
}

/* Attributes and findings are in the state of their element; the rest, in the stack's. */
static ALWAYS_INLINE bool step(Machine *machine, Turn *turn) {
    const Frame *top = stack_top(&machine->stack);
    const Token *token = turn->token;
    bool is_about_node = token->kind == TOKEN_ATTRIBUTE || token->kind == TOKEN_FINDING;
    Name layer = turn->next_state ? NAME_NONE : top->layer;
    turn->state = turn->next_state               ? turn->next_state
                  : is_about_node && token->node ? token->node->source_name
                                                 : top->state;
    turn->next_state = NAME_NONE;
    turn->again = false;

    if (!(layer && choose_in(machine, turn, layer)) && !choose_in(machine, turn, turn->state))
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

/* Takes steps for as long as the turn asks for another. Returns false when nothing applies. */
static bool retry(Machine *machine, Turn *turn) {
    size_t steps_left = SPARE_STEPS + STEPS_PER_FRAME * machine->stack.frames.count;
    while (turn->again) {
        if (!step(machine, turn))
            return false;
        if (turn->again && --steps_left == 0)
            fail_on_loop(machine, turn);
    }
    return true;
}

/* Most steps of the conform pass are the DTD's, and need no look at the table. */
static inline bool is_plainly_ordinary(Machine *machine, const Turn *turn) {
    const Token *token = turn->token;
    bool is_attribute = token->kind == TOKEN_ATTRIBUTE;
    const NameInfo *info =
        table_info(machine->table, is_attribute ? token->name : stack_top(&machine->stack)->state);
    bool may_be_early =
        is_attribute ? info->is_early_attribute : info->early_kinds >> token->kind & 1;
    return !may_be_early && transition_exists(machine, turn);
}

void machine_run(Machine *machine, Turn *turn) {
    if (machine->grammar && !machine->observer && is_plainly_ordinary(machine, turn)) {
        transition_take(machine, turn);
        return;
    }
    if (step(machine, turn) && (!turn->again || retry(machine, turn)))
        return;
    observe(machine, turn, STEP_STUCK);
    machine_stuck(machine, turn);
}

static bool find(Page *page, Token *token, Slice value) {
    Turn turn = {.token = token, .value = value, .again = true};
    turn.subject = token->node && node_is_element(token->node) ? token->node : NULL;
    return retry(page->machine, &turn);
}

bool page_find(Page *page, Finding finding, Node *node, Slice value) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .node = node};
    token.offset = token.end = node ? node->offset : NOWHERE;
    return find(page, &token, value);
}

bool page_find_at(Page *page, Finding finding, uint32_t offset) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .offset = offset, .end = offset};
    return find(page, &token, SLICE(""));
}

void page_spend(Page *page, size_t steps, uint32_t offset, const char *what) {
    if (steps > page->allowance)
        arena_fail(page->arena, UNSOUP_LIMIT, PAGE_PLACE(offset),
                   "over the limit on repair work (%d steps, and %d for each byte) in %s",
                   LIMIT_WORK_BASE, LIMIT_WORK_PER_BYTE, what);
    page->allowance -= steps;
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
    for (const Name *target = machine->looser_targets; target && *target; target++) {
        if (*target == clause->name) {
            machine->page->looser_target = *target;
            arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(turn->token->offset),
                       "the page needs a looser doctype");
        }
    }
}

/* These only say what kind of event the rule is, and that a finding is to be mended. */
VERB(do_mend) {
}

VERB(do_note) {
}

VERB(do_lose) {
}

VERB(do_unseen) {
}
