/* A deterministic content model for a language, after Brüggemann-Klein and Wood,
 * "One-unambiguous regular languages" (1998). */
#ifndef GRAMMAR_REWRITE_H
#define GRAMMAR_REWRITE_H

#include "formats/dtd/dfa.h"

typedef enum {
    REWRITE_FOUND,
    REWRITE_NONE,     /* No deterministic model has this language. */
    REWRITE_TOO_LONG, /* One exists, but it is too long to print. */
    REWRITE_UNDECIDED /* The automaton is over a limit. */
} RewriteOutcome;

typedef struct {
    RewriteOutcome outcome;
    const Model *model; /* With REWRITE_FOUND. */
} Rewrite;

/* `minimal` comes from dfa_minimal(), and accepts something other than the empty input. */
Rewrite rewrite_deterministic(Arena *arena, const Dfa *minimal);

/* determinism.c: if the model is not deterministic, writes an input that shows it, and an
 * equivalent deterministic model if there is one. Each line starts with `indent`. */
void determinism_explain(Buffer *out, const Names *names, Name owner, const Model *model,
                         const char *indent);

#endif
