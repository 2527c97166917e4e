#include "base/landmarks.h"

#include "base/utf8.h"

#include <stdlib.h>

/* Of the pieces of one element, the first to be written comes last, where a search ends. */
static int in_source_order(const void *left, const void *right) {
    const Landmark *a = left;
    const Landmark *b = right;
    if (a->source != b->source)
        return a->source < b->source ? -1 : 1;
    return (a->start < b->start) - (a->start > b->start);
}

void landmarks_finish(Landmarks *landmarks, Slice result) {
    landmarks->result = result;
    if (landmarks->list.count)
        qsort(landmarks->list.items, landmarks->list.count, sizeof(Landmark), in_source_order);
}

size_t landmarks_find(const Landmarks *landmarks, uint32_t source, bool is_in_tag) {
    size_t low = 0;
    for (size_t high = landmarks->result.at ? landmarks->list.count : 0; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (landmarks->list.items[middle].source <= source)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return SIZE_MAX;
    const Landmark *landmark = &landmarks->list.items[low - 1];
    size_t distance = is_in_tag ? 0 : source - landmark->source;
    size_t offset = landmark->start + distance;
    if (distance && (distance >= landmark->text_length || offset >= landmark->end))
        return landmark->end;
    while (offset > landmark->start && utf8_is_continuation(landmarks->result.at[offset]))
        offset--;
    return offset;
}
