#include "base/source_map.h"

#include "base/utf8.h"

#include <stdlib.h>

/* A repair may write one element several times. The first copy is sorted last, because that is the
 * one that source_map_find() finds. */
static int in_source_order(const void *left, const void *right) {
    const SourceMapEntry *a = left;
    const SourceMapEntry *b = right;
    if (a->source != b->source)
        return a->source < b->source ? -1 : 1;
    return (a->start < b->start) - (a->start > b->start);
}

void source_map_finish(SourceMap *source_map, Slice result) {
    source_map->result = result;
    if (source_map->list.count)
        qsort(source_map->list.items, source_map->list.count, sizeof(SourceMapEntry),
              in_source_order);
}

size_t source_map_find(const SourceMap *source_map, uint32_t source, bool is_in_tag) {
    size_t low = 0;
    for (size_t high = source_map->result.at ? source_map->list.count : 0; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (source_map->list.items[middle].source <= source)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return SIZE_MAX;
    const SourceMapEntry *entry = &source_map->list.items[low - 1];
    size_t distance = is_in_tag ? 0 : source - entry->source;
    size_t offset = entry->start + distance;
    if (distance && (distance >= entry->text_length || offset >= entry->end))
        return entry->end;
    while (offset > entry->start && utf8_is_continuation(source_map->result.at[offset]))
        offset--;
    return offset;
}
