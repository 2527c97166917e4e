/* Recognizes files that are named like a page but are not one. Converting would damage them. */
#ifndef FIXUPS_NOT_PAGE_H
#define FIXUPS_NOT_PAGE_H

#include "repair/rules/rules.h"

/* Returns a reason, such as "it is JSON", or NULL for a page. Only ASCII is looked at, so the text
 * need not be decoded unless it is UTF-16. A fragment may be plain text. */
const char *why_not_a_page(const RuleBook *book, Slice text, bool is_fragment);

/* What follows the first "<!--#include", or NULL. */
const char *find_include(Slice text);

/* Whether the text starts with an HTML doctype, or with a tag such as <html> or <title>. */
bool starts_like_page(const RuleBook *book, Slice text);

#endif
