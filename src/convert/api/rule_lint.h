/* What loads in a user's rules, but is probably not what was meant. */
#ifndef API_RULE_LINT_H
#define API_RULE_LINT_H

#include "formats/dtd/grammar.h"
#include "repair/rules/rules.h"

/* Tells the audience of each doubt about the book's mentions, as a note. The names before
 * `first_new` are known to the built-in rules; without such rules it is NAME_NONE. */
void rules_tell_doubts(const RuleBook *book, const Grammar *grammar, Name first_new,
                       EventSink sink);

#endif
