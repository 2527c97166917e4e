/* The text of a file that a DTD includes. */
#ifndef GRAMMAR_MODULE_H
#define GRAMMAR_MODULE_H

#include "base/arena.h"

/* Reads the local file that `uri` names, in the encoding that its first bytes or its text
 * declaration give. The result is UTF-8 without that declaration, followed by a NUL. Fails with
 * UNSOUP_BAD_OPTION. */
Slice module_read(Arena *arena, const char *uri);

#endif
