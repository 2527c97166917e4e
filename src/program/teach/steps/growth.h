/* How the tree of one pass grew: its markup in pieces, each with the step that brought it. */
#ifndef STEPS_GROWTH_H
#define STEPS_GROWTH_H

#include "repair/automaton/machine.h"

typedef struct {
    Slice markup;
    size_t step;
} Piece;

/* All zeros but the arena is a new one. */
typedef struct {
    Arena *arena;
    VECTOR(Piece) pieces; /* In document order, once it is finished. */
    bool is_finished;
    VECTOR(struct Lifetime *) open;
    Map by_node, by_offset;
} Growth;

/* Called after each step. */
void growth_watch(Growth *growth, const Machine *machine, const Token *token, size_t step);

/* Called after the last. Unless the pass is complete, what is open gets no end tag. */
void growth_finish(Growth *growth, const Machine *machine, size_t step, bool is_complete);

#endif
