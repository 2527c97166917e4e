#include "look/style/prefix.h"

#define STEM "soup"

void prefixes_note(Arena *arena, Map *used, Slice text) {
    for (const char *at = NULL; (at = slice_find_folded(text, SLICE(STEM)));) {
        Slice prefix = {at, strlen(STEM)};
        while (slice_end(prefix) < slice_end(text) && is_digit(*slice_end(prefix)))
            prefix.length++;
        text = slice_between(slice_end(prefix), slice_end(text));
        if (slice_starts(text, SLICE("-")))
            map_put(arena, used, lower_case_copy(arena, prefix), used);
    }
}

/* Outside sheets do not count: mending gives them our classes, and no page may depend on that. */
Slice prefix_choose(const Assets *assets, Map *used) {
    Arena *arena = assets->page->arena;
    for (size_t i = 0; i < assets->sheets.count; i++)
        if (!assets->sheets.items[i].file)
            prefixes_note(arena, used, assets->sheets.items[i].css->text);
    Buffer prefix = {.arena = arena};
    buffer_add_string(&prefix, STEM);
    for (size_t number = 2; map_get(used, buffer_text(&prefix)); number++) {
        prefix.length = 0;
        buffer_format(&prefix, STEM "%zu", number);
    }
    buffer_add_byte(&prefix, '-');
    return buffer_text(&prefix);
}
