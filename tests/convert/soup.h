/* Random tag soup, the same for the same seed. Its words are "w0;", "w1;" and so on. */
#ifndef CONVERT_SOUP_H
#define CONVERT_SOUP_H

#include "base/buffer.h"

typedef struct {
    uint64_t state;
} Dice;

unsigned roll(Dice *dice, unsigned sides);

/* One of the words, which are separated by spaces. */
Slice pick(Dice *dice, const char *words);

/* Returns the number of words. Flowing elements are those whose text stays in its place, and is
 * not hidden. */
unsigned make_soup(Buffer *page, uint64_t seed, bool only_flowing);

#endif
