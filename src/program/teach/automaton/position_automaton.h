/* The Glushkov automaton of a content model that is not deterministic. It has a state for each
 * position. Two transitions clash: they leave the same state on the same name. */
#ifndef AUTOMATON_POSITION_AUTOMATON_H
#define AUTOMATON_POSITION_AUTOMATON_H

#include "formats/dtd/ambiguity.h"
#include "formats/dtd/grammar.h"

typedef struct {
    uint32_t from, to;
    Name name;
    bool clashes;
} PositionTransition;

typedef struct {
    Positions positions;
    bool is_partial; /* It has too many transitions to show them all. */
    /* Sorted by `from`. If partial, only the two that clash. */
    VECTOR(PositionTransition) transitions;
} PositionAutomaton;

/* NULL if the element's model is deterministic. */
const PositionAutomaton *position_automaton_of(Arena *arena, const Names *names,
                                               const ElementType *type);

/* Whether a transition that is shown leaves or enters the position. */
bool position_is_shown(const PositionAutomaton *automaton, uint32_t position);

#endif
