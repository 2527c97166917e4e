/* From offsets to lines and columns, in any order, at a small cost for each. */
#ifndef BASE_LINES_H
#define BASE_LINES_H

#include "base/slice.h"

#include <stdint.h>

typedef struct {
    uint32_t line, column; /* From 1; columns count characters. */
} Position;

/* Start one as (Lines){.text = text}, and end it with lines_free(). */
typedef struct {
    Slice text;
    Position *marks; /* Positions at regular offsets. Without memory for them, it is only slower. */
    size_t mark_count;
} Lines;

Position lines_position(Lines *lines, size_t offset);
void lines_free(Lines *lines);

#endif
