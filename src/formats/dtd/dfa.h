/* The deterministic automaton of a content model. */
#ifndef DTD_DFA_H
#define DTD_DFA_H

#include "formats/dtd/positions.h"

enum { NO_STATE = -1 };

/* It starts in state 0. */
typedef struct {
    uint32_t state_count, symbol_count;
    const Name *symbols; /* In the order of their first mention. */
    int16_t *next;       /* [state * symbol_count + symbol], or NO_STATE. */
    bool *accepting;
} Dfa;

static inline int16_t *dfa_row(const Dfa *dfa, size_t state) {
    return &dfa->next[state * dfa->symbol_count];
}

/* The subset construction. Fails with UNSOUP_LIMIT when the result would be too large. */
Dfa dfa_of(Arena *arena, const Names *names, const Positions *positions);

/* The minimal DFA for the same language, without dead states; the start state always stays. States
 * are numbered breadth first, so equal languages give equal tables. */
Dfa dfa_minimal(Arena *arena, const Dfa *dfa);

#endif
