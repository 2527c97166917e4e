#ifndef RULES_BUILTIN_H
#define RULES_BUILTIN_H

#include "base/embedded.h"

/* The files of rules/. */
extern const EmbeddedFile builtin_rules[];

#endif
