/* Builds content models, which may share their parts. NULL is the empty sequence. */
#ifndef GRAMMAR_EXPRESSION_H
#define GRAMMAR_EXPRESSION_H

#include "formats/dtd/model.h"

const Model *expression_name(Arena *arena, Name name);
const Model *expression_with_suffix(Arena *arena, const Model *model, bool optional, bool repeated);

/* `first, second` or `first | second`. If one of them is NULL, the result is the other. */
const Model *expression_join(Arena *arena, ModelKind kind, const Model *first, const Model *second);

/* Subtracts the number of names in the model from `*room`. Returns false if there are too many. */
bool expression_fits(const Model *model, size_t *room);

#endif
