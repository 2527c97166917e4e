/* Where the places of a source are in its result. */
#ifndef BASE_SOURCE_MAP_H
#define BASE_SOURCE_MAP_H

#include "base/slice.h"
#include "base/vector.h"

#include <stdint.h>

/* A start tag, text or comment. */
typedef struct {
    uint32_t source;      /* Its offset there. */
    uint32_t text_length; /* How much from there on is text or code, and was written much as is. */
    size_t start, end;    /* In the result. */
} SourceMapEntry;

typedef struct {
    VECTOR(SourceMapEntry) list;
    Slice result;
} SourceMap;

/* After the last has been added. */
void source_map_finish(SourceMap *source_map, Slice result);

/* The offset in the result that answers to one in the source; SIZE_MAX if none does. What left no
 * landmark, as an end tag or a dropped element, is placed after the one before it. A place in a
 * start tag gives the start of that tag. */
size_t source_map_find(const SourceMap *source_map, uint32_t source, bool is_in_tag);

#endif
