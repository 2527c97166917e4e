/* XML requires a content model to be deterministic: each child must match one position, without
 * looking ahead. In ((a,b)|(a,c)), the first child `a` could match either of two. */
#ifndef DTD_AMBIGUITY_H
#define DTD_AMBIGUITY_H

#include "formats/dtd/positions.h"

typedef struct {
    Name *input; /* The shortest list of children whose last one matches both positions. */
    size_t length;
    uint32_t positions[2];
    uint32_t from; /* The position that both may follow. */
} Ambiguity;

/* NULL when the model is deterministic. */
const Ambiguity *ambiguity_find(Arena *arena, const Names *names, const Positions *positions);

void ambiguity_write_input(Buffer *out, const Names *names, const Ambiguity *ambiguity);

/* Says in one line that the model is not deterministic, with the input and the two positions. */
void ambiguity_describe(Buffer *out, const Names *names, const Model *model,
                        const Positions *positions, const Ambiguity *ambiguity);

#endif
