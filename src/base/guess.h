/* What someone who mistyped a word may have meant. */
#ifndef BASE_GUESS_H
#define BASE_GUESS_H

#include "base/slice.h"

/* Start one with its first field. */
typedef struct {
    Slice typed;
    Slice meant; /* `at` is NULL while nothing is close. */
    size_t
        distance; /* How many letters must be added, dropped, changed, or swapped with the next. */
} Guess;

/* Takes the word if it is close, and closer than the guess so far. Returns whether it did. */
bool guess_consider(Guess *guess, Slice word);

/* The same, where a word may also have been cut short. */
bool guess_consider_abbreviated(Guess *guess, Slice word);

#endif
