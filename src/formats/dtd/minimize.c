/* Moore's algorithm: states stay in one class until some symbol leads them to different classes. */
#include "base/bounds.h"
#include "formats/dtd/dfa.h"

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    int16_t *class_of;   /* [state]; NO_STATE for a state from which nothing is accepted. */
    int16_t *signatures; /* [state]: its class, then the class that each symbol leads to. */
    Map classes;
    size_t work;
} Partition;

static int16_t class_after(const Partition *partition, size_t state, size_t symbol) {
    int16_t target = dfa_row(partition->dfa, state)[symbol];
    return (int16_t)(target == NO_STATE ? NO_STATE : partition->class_of[target]);
}

static void count_round(Partition *partition) {
    partition->work += (size_t)partition->dfa->state_count * partition->dfa->symbol_count;
    if (partition->work > LIMIT_AUTOMATON_WORK)
        arena_fail(partition->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: the automaton for a content model is too large to minimize");
}

/* Accepting states start in class 1, and those that lead to one in class 0. */
static void find_live_states(Partition *partition) {
    const Dfa *dfa = partition->dfa;
    for (size_t state = 0; state < dfa->state_count; state++)
        partition->class_of[state] = dfa->accepting[state] ? 1 : NO_STATE;
    for (bool grew = true; grew; count_round(partition)) {
        grew = false;
        for (size_t state = dfa->state_count; state--;) {
            for (size_t s = 0; partition->class_of[state] == NO_STATE && s < dfa->symbol_count; s++)
                if (class_after(partition, state, s) != NO_STATE) {
                    partition->class_of[state] = 0;
                    grew = true;
                }
        }
    }
}

/* Splits the classes once. A class gets the number of its first state. Returns their count. */
static size_t refine(Partition *partition) {
    const Dfa *dfa = partition->dfa;
    size_t width = dfa->symbol_count + 1;
    for (size_t state = 0; state < dfa->state_count; state++) {
        int16_t *signature = &partition->signatures[state * width];
        signature[0] = partition->class_of[state];
        for (size_t symbol = 0; symbol < dfa->symbol_count; symbol++)
            signature[symbol + 1] = class_after(partition, state, symbol);
    }
    Map *classes = &partition->classes;
    if (classes->count)
        memset(classes->entries, 0, classes->capacity * sizeof *classes->entries);
    classes->count = 0;
    for (size_t state = 0; state < dfa->state_count; state++) {
        int16_t *label = &partition->class_of[state];
        if (*label == NO_STATE)
            continue;
        Slice key = {(const char *)&partition->signatures[state * width], width * sizeof(int16_t)};
        const int16_t *first = map_get(classes, key);
        *label = (int16_t)(first ? *first : (int)state);
        if (!first)
            map_put(partition->arena, classes, key, label);
    }
    count_round(partition);
    return classes->count;
}

static Dfa quotient(const Partition *partition, size_t class_count) {
    const Dfa *dfa = partition->dfa;
    Arena *arena = partition->arena;
    Dfa result = {1, dfa->symbol_count, dfa->symbols,
                  ARENA_ARRAY(arena, int16_t, class_count * dfa->symbol_count),
                  ARENA_ARRAY(arena, bool, class_count)};
    uint16_t *queue = ARENA_ARRAY(arena, uint16_t, class_count);
    int16_t *numbers = ARENA_ARRAY(arena, int16_t, dfa->state_count);
    for (size_t state = 0; state < result.state_count; state++) {
        result.accepting[state] = dfa->accepting[queue[state]];
        for (size_t symbol = 0; symbol < dfa->symbol_count; symbol++) {
            int16_t label = class_after(partition, queue[state], symbol);
            if (label > 0 && !numbers[label]) {
                numbers[label] = (int16_t)result.state_count;
                queue[result.state_count++] = (uint16_t)label;
            }
            dfa_row(&result, state)[symbol] =
                (int16_t)(label == NO_STATE ? NO_STATE : numbers[label]);
        }
    }
    return result;
}

Dfa dfa_minimal(Arena *arena, const Dfa *dfa) {
    Partition partition = {.arena = arena,
                           .dfa = dfa,
                           .class_of = ARENA_ARRAY(arena, int16_t, dfa->state_count),
                           .signatures = ARENA_ARRAY(
                               arena, int16_t, (size_t)dfa->state_count * (dfa->symbol_count + 1))};
    find_live_states(&partition);
    size_t count = refine(&partition);
    for (size_t before = 0; count != before; count = refine(&partition))
        before = count;
    return quotient(&partition, count ? count : 1);
}
