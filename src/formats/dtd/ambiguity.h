/* XML requires that a content model match each child to one position, without looking ahead. */
#ifndef DTD_AMBIGUITY_H
#define DTD_AMBIGUITY_H

#include "formats/dtd/positions.h"

typedef struct {
    Name *input; /* The shortest run of children whose last could be at either position. */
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
