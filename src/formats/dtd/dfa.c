#include "formats/dtd/dfa.h"

#include "base/bounds.h"

/* A state of the DFA is the set of positions that may come next. Position 0, the start, can never
 * come next, so we use its bit to say whether the state accepts. */
typedef struct {
    Word *ahead;
    int16_t number;
} Subset;

typedef struct {
    Arena *arena;
    const Names *names;
    const Positions *positions;
    VECTOR(Name) symbols;
    uint32_t *symbol_at; /* [position] */
    VECTOR(const Subset *) states;
    Map known;
    VECTOR(int16_t) next;
    size_t work;
} Builder;

static void collect_symbols(Builder *builder) {
    const Positions *positions = builder->positions;
    builder->symbol_at = ARENA_ARRAY(builder->arena, uint32_t, positions->count);
    for (uint32_t position = 1; position < positions->count; position++) {
        Name name = positions->leaves[position]->name;
        uint32_t symbol = 0;
        while (symbol < builder->symbols.count && builder->symbols.items[symbol] != name)
            symbol++;
        if (symbol == builder->symbols.count)
            VECTOR_PUSH(builder->arena, builder->symbols, name);
        builder->symbol_at[position] = symbol;
    }
}

static void enter(const Positions *positions, Word *ahead, uint32_t position) {
    set_join(positions, ahead, positions_after(positions, position));
    if (set_has(positions->last, position))
        set_add(ahead, 0);
}

static int16_t state_for(Builder *builder, const Word *ahead) {
    Slice key = {(const char *)ahead, builder->positions->words * sizeof(Word)};
    Subset *subset = map_get(&builder->known, key);
    if (subset)
        return subset->number;
    if (builder->states.count == LIMIT_AUTOMATON_STATES || builder->work > LIMIT_AUTOMATON_WORK)
        arena_fail(builder->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: the automaton for the content of %s is too large (%d states at most)",
                   names_text(builder->names, builder->positions->owner).at,
                   LIMIT_AUTOMATON_STATES);
    subset = ARENA_NEW(builder->arena, Subset);
    subset->ahead = memcpy(arena_alloc(builder->arena, key.length), ahead, key.length);
    subset->number = (int16_t)builder->states.count;
    map_put(builder->arena, &builder->known, (Slice){(const char *)subset->ahead, key.length},
            subset);
    VECTOR_PUSH(builder->arena, builder->states, subset);
    return subset->number;
}

/* `targets` is scratch space with a set for each symbol. It is all zeros before and after. */
static void add_row(Builder *builder, const Subset *state, Word *targets) {
    const Positions *positions = builder->positions;
    size_t row = builder->next.count;
    for (size_t symbol = 0; symbol < builder->symbols.count; symbol++)
        VECTOR_PUSH(builder->arena, builder->next, NO_STATE);
    int16_t *next = &builder->next.items[row];
    FOR_EACH_POSITION (position, positions, state->ahead) {
        if (!position)
            continue;
        enter(positions, &targets[builder->symbol_at[position] * positions->words], position);
        next[builder->symbol_at[position]] = 0;
        builder->work += positions->words;
    }
    for (size_t symbol = 0; symbol < builder->symbols.count; symbol++) {
        if (next[symbol] == NO_STATE)
            continue;
        next[symbol] = state_for(builder, &targets[symbol * positions->words]);
        memset(&targets[symbol * positions->words], 0, positions->words * sizeof(Word));
    }
}

Dfa dfa_of(Arena *arena, const Names *names, const Positions *positions) {
    Builder builder = {.arena = arena, .names = names, .positions = positions};
    collect_symbols(&builder);
    Word *start = ARENA_ARRAY(arena, Word, positions->words);
    enter(positions, start, 0);
    state_for(&builder, start);
    Word *targets = ARENA_ARRAY(arena, Word, builder.symbols.count * positions->words);
    for (size_t state = 0; state < builder.states.count; state++)
        add_row(&builder, builder.states.items[state], targets);
    bool *accepting = ARENA_ARRAY(arena, bool, builder.states.count);
    for (size_t state = 0; state < builder.states.count; state++)
        accepting[state] = set_has(builder.states.items[state]->ahead, 0);
    return (Dfa){(uint32_t)builder.states.count, (uint32_t)builder.symbols.count,
                 builder.symbols.items, builder.next.items, accepting};
}
