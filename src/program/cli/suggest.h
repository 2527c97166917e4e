/* Help for someone who mistyped, or who is used to tidy. */
#ifndef CLI_SUGGEST_H
#define CLI_SUGGEST_H

#include "base/slice.h"

/* Gives a usage error with the best advice there is, and returns false. */
bool refuse_unknown_flag(Slice name);

/* Whether an argument with one dash is a word, such as -output, rather than letters and a value. */
bool is_misspelt_long_flag(Slice argument);

/* Gives a usage error, and returns false, if `word` is no file but is close to a command. */
bool accept_first_word(const char *word);

#endif
