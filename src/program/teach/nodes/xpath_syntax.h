/* The little that we read of an XPath expression ourselves. */
#ifndef NODES_XPATH_SYNTAX_H
#define NODES_XPATH_SYNTAX_H

#include "base/buffer.h"

/* The first `wanted` outside all strings and brackets, or else the end of the text. */
const char *xpath_find_outermost(const char *text, char wanted);

/* For an expression that failed: if it looks like XPath 2.0, adds a clause that says so, and how
 * XPath 1.0 has it. */
void xpath_advise(Buffer *out, const char *xpath);

#endif
