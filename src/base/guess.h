/* Finds the word that is closest to a mistyped one, for "did you mean ...?". */
#ifndef BASE_GUESS_H
#define BASE_GUESS_H

#include "base/slice.h"

/* Start one as (Guess){.typed = word}. */
typedef struct {
    Slice typed;
    Slice meant;     /* `at` is NULL while nothing is close. */
    size_t distance; /* Edit distance: letters added, dropped, changed or swapped. */
} Guess;

/* Stores `word` in `meant` if it is close, and the closest so far. Returns whether it did. */
bool guess_consider(Guess *guess, Slice word);

/* The same, but the start of a word also counts as close: "frag" for "fragment". */
bool guess_consider_abbreviated(Guess *guess, Slice word);

#endif
