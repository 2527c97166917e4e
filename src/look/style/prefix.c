/* Chooses a prefix for our classes that the page's own classes and selectors do not use. */
#include "look/style/emit.h"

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

/* External style sheets do not count. After we have added our rules to them, they contain our
 * classes, and that must not change the result. */
Slice prefix_choose(const Assets *assets, Map *used) {
    Arena *arena = assets->page->arena;
    for (size_t i = 0; i < assets->sheets.count; i++)
        if (!assets->sheets.items[i].file)
            prefixes_note(arena, used, assets->sheets.items[i].css->text);
    Slice prefix = SLICE(STEM);
    for (size_t number = 2; map_get(used, prefix); number++)
        prefix = ARENA_FORMAT(arena, STEM "%zu", number);
    return ARENA_FORMAT(arena, "%s-", prefix.at);
}
