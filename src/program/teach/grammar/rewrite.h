/* A deterministic content model for a language, after Brüggemann-Klein and Wood,
 * "One-unambiguous regular languages" (1998). */
#ifndef GRAMMAR_REWRITE_H
#define GRAMMAR_REWRITE_H

#include "formats/dtd/dfa.h"

typedef enum {
    REWRITE_FOUND,
    REWRITE_NONE,     /* No deterministic model has this language. */
    REWRITE_TOO_LONG, /* One has, but the one we found is too long to write. */
    REWRITE_UNDECIDED /* The automaton is over a limit. */
} RewriteOutcome;

typedef struct {
    RewriteOutcome outcome;
    const Model *model; /* With REWRITE_FOUND. */
} Rewrite;

/* `minimal` comes from dfa_minimal(), and accepts something other than the empty input. */
Rewrite rewrite_deterministic(Arena *arena, const Dfa *minimal);

#endif
