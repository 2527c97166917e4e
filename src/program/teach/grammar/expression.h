/* Builds content models from parts, which they share. NULL stands for the empty input. */
#ifndef GRAMMAR_EXPRESSION_H
#define GRAMMAR_EXPRESSION_H

#include "formats/dtd/model.h"

const Model *expression_name(Arena *arena, Name name);
const Model *expression_then(Arena *arena, const Model *first, const Model *second);
const Model *expression_optional(Arena *arena, const Model *model);
const Model *expression_star(Arena *arena, const Model *model);

/* Here alone, a NULL `branches` stands for no branch at all. */
const Model *expression_or(Arena *arena, const Model *branches, const Model *branch);

/* Whether it has at most `*room` names when written out; they are taken off `*room`. */
bool expression_fits(const Model *model, size_t *room);

#endif
