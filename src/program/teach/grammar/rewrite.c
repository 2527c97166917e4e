/* An orbit is a set of states that all reach each other; its gates are the states by which it can
 * be left, or that accept. A language has a deterministic model when all the gates of each orbit
 * behave alike, and each orbit, taken alone, has one too. An automaton that is a single orbit is
 * first cut open at the symbols that lead from every accepting state to one and the same state. */
#include "program/teach/grammar/rewrite.h"

enum { MOST_STATES = 128, MOST_NAMES = 1000, MOST_WORK = 5000000 };

/* ---- Building models, which may share their parts. NULL is the empty sequence. ---- */

static const Model *expression_with_suffix(Arena *arena, const Model *model, bool optional,
                                           bool repeated) {
    if (!model)
        return NULL;
    Model *copy = ARENA_NEW(arena, Model);
    *copy = *model;
    copy->optional |= optional;
    copy->repeated |= repeated;
    return copy;
}

static bool is_plain(const Model *model, ModelKind kind) {
    return model->kind == kind && !model->optional && !model->repeated;
}

static bool is_star_of(const Model *star, const Model *name) {
    return is_plain(name, MODEL_NAME) && star->kind == MODEL_NAME && star->name == name->name &&
           star->optional && star->repeated;
}

/* In a sequence, `a,a*` is written `a+`. */
static void add_part(Arena *arena, Model *group, const Model *part) {
    if (group->kind == MODEL_SEQUENCE && group->parts.count &&
        is_star_of(part, VECTOR_LAST(group->parts)))
        VECTOR_LAST(group->parts) =
            expression_with_suffix(arena, VECTOR_LAST(group->parts), false, true);
    else
        VECTOR_PUSH(arena, group->parts, part);
}

static void add_parts(Arena *arena, Model *group, const Model *model) {
    if (!is_plain(model, group->kind))
        add_part(arena, group, model);
    for (size_t i = 0; is_plain(model, group->kind) && i < model->parts.count; i++)
        add_part(arena, group, model->parts.items[i]);
}

/* `first, second` or `first | second`. If one of them is NULL, the result is the other. */
static const Model *expression_join(Arena *arena, ModelKind kind, const Model *first,
                                    const Model *second) {
    if (!first || !second)
        return first ? first : second;
    Model *group = ARENA_NEW(arena, Model);
    group->kind = kind;
    add_parts(arena, group, first);
    add_parts(arena, group, second);
    return group->parts.count == 1 ? group->parts.items[0] : group;
}

/* Subtracts the number of names in the model from `*room`. Returns false if there are too many. */
static bool expression_fits(const Model *model, size_t *room) {
    if (model->kind == MODEL_NAME)
        return (*room)-- > 0;
    for (size_t i = 0; i < model->parts.count; i++)
        if (!expression_fits(model->parts.items[i], room))
            return false;
    return true;
}

/* ---- Orbits ---- */

typedef struct {
    Arena *arena;
    RewriteOutcome outcome;
    size_t work;
} Search;

typedef struct {
    Search *search;
    const Dfa *dfa;
    bool *reaches;            /* [from * state_count + to], in no steps or more. */
    const Model **model_from; /* [state]: its language, once `known`. */
    bool *known;
} Orbits;

static const Model *language(Search *search, const Dfa *dfa, size_t start);

static const Model *give_up(Search *search, RewriteOutcome outcome) {
    if (search->outcome == REWRITE_FOUND)
        search->outcome = outcome;
    return NULL;
}

static void mark_reached(const Dfa *dfa, bool *reached, size_t state) {
    reached[state] = true;
    for (size_t symbol = 0; symbol < dfa->symbol_count; symbol++) {
        int next = dfa_row(dfa, state)[symbol];
        if (next != NO_STATE && !reached[next])
            mark_reached(dfa, reached, (size_t)next);
    }
}

static Orbits orbits_of(Search *search, const Dfa *dfa) {
    size_t count = dfa->state_count;
    size_t pairs = count * count;
    Orbits orbits = {search, dfa, ARENA_ARRAY(search->arena, bool, pairs),
                     ARENA_ARRAY(search->arena, const Model *, count),
                     ARENA_ARRAY(search->arena, bool, count)};
    for (size_t state = 0; state < count; state++)
        mark_reached(dfa, &orbits.reaches[state * count], state);
    search->work += count * (count + dfa->symbol_count);
    return orbits;
}

static bool share_orbit(const Orbits *orbits, size_t one, size_t other) {
    size_t count = orbits->dfa->state_count;
    return orbits->reaches[one * count + other] && orbits->reaches[other * count + one];
}

/* The state that the symbol leads to, or NO_STATE if that is in the same orbit. */
static int16_t exit_target(const Orbits *orbits, size_t state, size_t symbol) {
    int16_t next = dfa_row(orbits->dfa, state)[symbol];
    return (int16_t)(next == NO_STATE || share_orbit(orbits, state, (size_t)next) ? NO_STATE
                                                                                  : next);
}

static bool is_gate(const Orbits *orbits, size_t state) {
    for (size_t symbol = 0; symbol < orbits->dfa->symbol_count; symbol++)
        if (exit_target(orbits, state, symbol) != NO_STATE)
            return true;
    return orbits->dfa->accepting[state];
}

static bool behave_alike(const Orbits *orbits, size_t one, size_t other) {
    for (size_t symbol = 0; symbol < orbits->dfa->symbol_count; symbol++)
        if (exit_target(orbits, one, symbol) != exit_target(orbits, other, symbol))
            return false;
    return orbits->dfa->accepting[one] == orbits->dfa->accepting[other];
}

static Dfa copy_of(Arena *arena, const Dfa *dfa) {
    size_t bytes = sizeof *dfa->next * dfa->state_count * dfa->symbol_count;
    Dfa copy = *dfa;
    copy.next = memcpy(arena_alloc(arena, bytes), dfa->next, bytes);
    return copy;
}

/* The orbit of `start` as an automaton that accepts at its gates. Other states have no edges. */
static Dfa orbit_automaton(const Orbits *orbits, size_t start) {
    Dfa inner = copy_of(orbits->search->arena, orbits->dfa);
    inner.accepting = ARENA_ARRAY(orbits->search->arena, bool, inner.state_count);
    for (size_t state = 0; state < inner.state_count; state++) {
        bool inside = share_orbit(orbits, start, state);
        inner.accepting[state] = inside && is_gate(orbits, state);
        for (size_t symbol = 0; symbol < inner.symbol_count; symbol++)
            if (!inside || exit_target(orbits, state, symbol) != NO_STATE)
                dfa_row(&inner, state)[symbol] = NO_STATE;
    }
    return inner;
}

static const Model *model_from(Orbits *orbits, size_t state);

/* A branch for each state in `targets`: the symbols that lead there, then the rest. */
static const Model *branches(Orbits *orbits, int16_t *targets) {
    Arena *arena = orbits->search->arena;
    const Model *choice = NULL;
    for (size_t first = 0; first < orbits->dfa->symbol_count; first++) {
        int target = targets[first];
        if (target == NO_STATE)
            continue;
        const Model *symbols = NULL;
        for (size_t symbol = first; symbol < orbits->dfa->symbol_count; symbol++) {
            if (targets[symbol] != target)
                continue;
            symbols = expression_join(arena, MODEL_CHOICE, symbols,
                                      model_of_name(arena, orbits->dfa->symbols[symbol]));
            targets[symbol] = NO_STATE;
            orbits->search->work += symbol;
        }
        choice = expression_join(
            arena, MODEL_CHOICE, choice,
            expression_join(arena, MODEL_SEQUENCE, symbols, model_from(orbits, (size_t)target)));
    }
    return choice;
}

/* The model from this state on: through its orbit to a gate, and then out of the orbit. */
static const Model *model_from(Orbits *orbits, size_t state) {
    Search *search = orbits->search;
    if (orbits->known[state] || search->outcome != REWRITE_FOUND)
        return orbits->model_from[state];
    Dfa inner = orbit_automaton(orbits, state);
    size_t gate = 0;
    while (!inner.accepting[gate])
        gate++;
    for (size_t other = gate + 1; other < inner.state_count; other++)
        if (inner.accepting[other] && !behave_alike(orbits, gate, other))
            return give_up(search, REWRITE_NONE);
    int16_t *targets = ARENA_ARRAY(search->arena, int16_t, inner.symbol_count);
    for (size_t symbol = 0; symbol < inner.symbol_count; symbol++)
        targets[symbol] = exit_target(orbits, gate, symbol);
    const Model *round = language(search, &inner, state);
    const Model *out = branches(orbits, targets);
    if (orbits->dfa->accepting[gate])
        out = expression_with_suffix(search->arena, out, true, false);
    orbits->known[state] = true;
    return orbits->model_from[state] = expression_join(search->arena, MODEL_SEQUENCE, round, out);
}

/* The one state that the symbol leads to from every accepting state, or NO_STATE. */
static int16_t common_target(const Dfa *dfa, size_t symbol) {
    const int16_t *common = NULL;
    for (size_t state = 0; state < dfa->state_count; state++) {
        if (!dfa->accepting[state])
            continue;
        if (common && *common != dfa_row(dfa, state)[symbol])
            return NO_STATE;
        common = &dfa_row(dfa, state)[symbol];
    }
    return (int16_t)(common ? *common : NO_STATE);
}

/* The language of an automaton that is a single orbit. */
static const Model *language(Search *search, const Dfa *dfa, size_t start) {
    if (search->work > MOST_WORK)
        return give_up(search, REWRITE_UNDECIDED);
    Dfa cut = copy_of(search->arena, dfa);
    int16_t *targets = ARENA_ARRAY(search->arena, int16_t, dfa->symbol_count);
    bool moves = false;
    bool opened = false;
    for (size_t symbol = 0; symbol < dfa->symbol_count; symbol++) {
        targets[symbol] = common_target(dfa, symbol);
        moves |= dfa_row(dfa, start)[symbol] != NO_STATE;
        opened |= targets[symbol] != NO_STATE;
        for (size_t state = 0; targets[symbol] != NO_STATE && state < dfa->state_count; state++)
            if (dfa->accepting[state])
                dfa_row(&cut, state)[symbol] = NO_STATE;
    }
    if (!opened)
        return moves ? give_up(search, REWRITE_NONE) : NULL;
    Orbits orbits = orbits_of(search, &cut);
    const Model *first = model_from(&orbits, start);
    const Model *loop =
        expression_with_suffix(search->arena, branches(&orbits, targets), true, true);
    return expression_join(search->arena, MODEL_SEQUENCE, first, loop);
}

Rewrite rewrite_deterministic(Arena *arena, const Dfa *minimal) {
    if (minimal->state_count > MOST_STATES)
        return (Rewrite){REWRITE_UNDECIDED, NULL};
    Search search = {arena, REWRITE_FOUND, 0};
    Orbits orbits = orbits_of(&search, minimal);
    const Model *model = model_from(&orbits, 0);
    size_t room = MOST_NAMES;
    if (search.outcome == REWRITE_FOUND && !expression_fits(model, &room))
        search.outcome = REWRITE_TOO_LONG;
    return (Rewrite){search.outcome, search.outcome == REWRITE_FOUND ? model : NULL};
}
