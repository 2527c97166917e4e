/* Turns byte offsets into lines and columns. It is fast for offsets in any order. */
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
    Position *marks; /* A cache of positions at regular offsets. NULL if malloc() failed. */
    size_t mark_count;
} Lines;

Position lines_position(Lines *lines, size_t offset);
void lines_free(Lines *lines);

#endif
