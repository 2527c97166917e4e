/* The words of a script. The index knows no JavaScript grammar, so nothing can hide a word from it.
 * It only notes the signs next to each word. docs/rules.md explains the patterns that ask for them,
 * such as ".parent(". Letter case and hyphens do not count, so "bgColor" finds "bg-color". */
#ifndef SITE_WORD_INDEX_H
#define SITE_WORD_INDEX_H

#include "base/map.h"

/* All zeros is an empty index. If `pieces` is set to 0 again, it acts as an empty one, but adding
 * the same pieces of code once more costs nothing. */
typedef struct {
    Map uses;
    unsigned pieces, known_pieces;
} WordIndex;

/* The index points into `code`. */
void word_index_add(Arena *arena, WordIndex *index, Slice code);

/* The first place in the code that matches the pattern; its `at` is NULL if there is none. */
Slice word_index_find(const WordIndex *index, Slice pattern);

/* Takes the next word off `rest`. The word is empty if there is none. */
Slice next_script_word(Slice *rest);

#endif
