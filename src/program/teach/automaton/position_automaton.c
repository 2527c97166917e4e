#include "formats/dtd/ambiguity.h"
#include "program/teach/automaton/graph.h"

enum { MOST_TRANSITIONS = 100 };

static void add_transition(Arena *arena, PositionAutomaton *automaton, const Ambiguity *clash,
                           uint32_t from, uint32_t to) {
    bool clashes = from == clash->from && (to == clash->positions[0] || to == clash->positions[1]);
    VECTOR_PUSH(arena, automaton->transitions,
                (PositionTransition){from, to, automaton->positions.leaves[to]->name, clashes});
}

/* Returns false when there are too many transitions. */
static bool add_all(Arena *arena, PositionAutomaton *automaton, const Ambiguity *clash) {
    const Positions *positions = &automaton->positions;
    for (uint32_t from = 0; from < positions->count; from++) {
        FOR_EACH_POSITION (to, positions, positions_after(positions, from))
            add_transition(arena, automaton, clash, from, to);
        if (automaton->transitions.count > MOST_TRANSITIONS)
            return false;
    }
    return true;
}

const PositionAutomaton *position_automaton_of(Arena *arena, const Names *names,
                                               const ElementType *type) {
    if (!type || type->content != CONTENT_ELEMENTS)
        return NULL;
    PositionAutomaton *automaton = ARENA_NEW(arena, PositionAutomaton);
    automaton->positions = positions_of(arena, names, type->name, type->model);
    const Ambiguity *clash = ambiguity_find(arena, names, &automaton->positions);
    if (!clash)
        return NULL;
    automaton->is_partial = !add_all(arena, automaton, clash);
    if (automaton->is_partial) {
        automaton->transitions.count = 0;
        for (size_t i = 0; i < COUNT_OF(clash->positions); i++)
            add_transition(arena, automaton, clash, clash->from, clash->positions[i]);
    }
    return automaton;
}

bool position_is_shown(const PositionAutomaton *automaton, uint32_t position) {
    for (size_t i = 0; i < automaton->transitions.count; i++)
        if (automaton->transitions.items[i].from == position ||
            automaton->transitions.items[i].to == position)
            return true;
    return false;
}
