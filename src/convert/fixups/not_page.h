/* Files that have a page's name, but would be spoilt by converting them to a whole page. */
#ifndef FIXUPS_NOT_PAGE_H
#define FIXUPS_NOT_PAGE_H

#include "repair/rules/rules.h"

/* Returns a reason, such as "it is JSON", or NULL for a page. Only ASCII is looked at, so the text
 * need not be decoded unless it is UTF-16. A fragment may be plain text. */
const char *why_not_a_page(const RuleBook *book, Slice text, bool is_fragment);

/* What follows the first "<!--#include", or NULL. */
const char *find_include(Slice text);

/* Whether the text starts as only a whole HTML page does. */
bool starts_like_page(const RuleBook *book, Slice text);

#endif
