/* What loads in a user's rules, but is probably not what was meant. */
#ifndef CONVERT_DOUBTS_H
#define CONVERT_DOUBTS_H

#include "grammar/grammar.h"
#include "rules/rules.h"

/* Tells the audience of each doubt about the book's mentions, as a note. The names before
 * `first_new` are known to the built-in rules; without such rules it is NAME_NONE. */
void rules_tell_doubts(const RuleBook *book, const Grammar *grammar, Name first_new,
                       Audience audience);

#endif
