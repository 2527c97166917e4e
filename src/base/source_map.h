/* Maps offsets in the source to offsets in the result. */
#ifndef BASE_SOURCE_MAP_H
#define BASE_SOURCE_MAP_H

#include "base/slice.h"
#include "base/vector.h"

#include <stdint.h>

/* A start tag, text or comment. */
typedef struct {
    uint32_t source;      /* Its offset in the source. */
    uint32_t text_length; /* Bytes of text or code that were copied almost unchanged. */
    size_t start, end;    /* Its byte range in the result. */
} SourceMapEntry;

typedef struct {
    VECTOR(SourceMapEntry) list;
    Slice result;
} SourceMap;

/* Call this after the last entry has been added. */
void source_map_finish(SourceMap *source_map, Slice result);

/* The offset in the result for an offset in the source, or SIZE_MAX. Markup with no entry, such as
 * an end tag, maps to the end of the entry before it. With `is_in_tag`, the answer is the start of
 * the tag. */
size_t source_map_find(const SourceMap *source_map, uint32_t source, bool is_in_tag);

#endif
