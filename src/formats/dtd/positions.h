/* The Glushkov automaton of a content model. Each occurrence of a name is a state, called a
 * position: (a,b,a) has the positions 1, 2 and 3. Position 0 is the start. */
#ifndef DTD_POSITIONS_H
#define DTD_POSITIONS_H

#include "base/word.h"
#include "formats/dtd/model.h"

/* A set of positions is an array of `words` Words, with a bit for each. */
typedef struct {
    Name owner;     /* The element whose model it is, for messages. */
    uint32_t count; /* Including position 0. */
    size_t words;
    const Model **leaves; /* [position] */
    Word *follow;         /* [position * words]: what may come next. */
    Word *last;           /* Where the content may end. */
} Positions;

/* Fails with UNSOUP_LIMIT when the model has too many positions. */
Positions positions_of(Arena *arena, const Names *names, Name owner, const Model *model);

static inline const Word *positions_after(const Positions *positions, uint32_t position) {
    return &positions->follow[position * positions->words];
}

static inline bool set_has(const Word *set, uint32_t position) {
    return set[position / 64] >> (position % 64) & 1;
}

static inline void set_add(Word *set, uint32_t position) {
    set[position / 64] |= (Word)1 << (position % 64);
}

static inline void set_join(const Positions *positions, Word *set, const Word *other) {
    for (size_t i = 0; i < positions->words; i++)
        set[i] |= other[i];
}

/* The least member from `from` on, or the count of positions when there is none. */
static inline uint32_t set_next(const Positions *positions, const Word *set, uint32_t from) {
    for (; from < positions->count; from = (from | 63) + 1) {
        Word rest = set[from / 64] >> (from % 64);
        if (rest)
            return from + (uint32_t)__builtin_ctzll(rest);
    }
    return positions->count;
}

#define FOR_EACH_POSITION(position, positions, set)                                        \
    for (uint32_t position = set_next(positions, set, 0); (position) < (positions)->count; \
         (position) = set_next(positions, set, (position) + 1))

#endif
