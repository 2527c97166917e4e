/* Strict's rules as the build has compiled them; see src/precompile. */
#ifndef RULES_PRECOMPILED_H
#define RULES_PRECOMPILED_H

#include "rules/rules.h"

/* The book is constant: no rule can be added or disabled, and it has no arena, names or sets. */
typedef struct {
    const Slice *names; /* To be interned in this order, straight after names_init(). */
    size_t name_count;
    RuleBook book;
} Precompiled;

extern const Precompiled precompiled_strict;

#endif
