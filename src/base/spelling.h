/* Finds the word that is closest to a mistyped one, for "did you mean ...?". */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include "base/slice.h"

/* Start one as (SpellingMatch){.typed = word}. */
typedef struct {
    Slice typed;
    Slice meant;     /* `at` is NULL while nothing is close. */
    size_t distance; /* Edit distance: letters added, dropped, changed or swapped. */
} SpellingMatch;

/* Stores `word` in `meant` if it is close, and the closest so far. Returns whether it did. */
bool spelling_try_word(SpellingMatch *guess, Slice word);

/* Like spelling_try_word(), but the start of a word is also close: "frag" for "fragment". */
bool spelling_try_word_or_prefix(SpellingMatch *guess, Slice word);

#endif
