#include "base/map.h"

#include "base/word.h"

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

uint64_t hash_slice(Slice slice) {
    uint64_t hash = slice.length;
    for (; slice.length >= sizeof(Word); slice = slice_from(slice, sizeof(Word)))
        hash = mix(hash, load_word(slice.at));
    return mix(mix(hash, slice.length ? load_short_word(slice.at, slice.length) : 0), 0);
}

/* Linear probing. Returns the entry that has the key, or the empty one where it would go. */
static MapEntry *entry_for(const Map *map, Slice key, uint64_t hash) {
    for (size_t i = (size_t)hash;; i++) {
        MapEntry *entry = &map->entries[i & (map->capacity - 1)];
        if (!entry->value || (entry->hash == hash && slice_equals(entry->key, key)))
            return entry;
    }
}

void *map_get(const Map *map, Slice key) {
    return map->count ? entry_for(map, key, hash_slice(key))->value : NULL;
}

static void grow(Arena *arena, Map *map) {
    Map grown = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 32};
    grown.entries = ARENA_ARRAY(arena, MapEntry, grown.capacity);
    for (size_t i = 0; i < map->capacity; i++)
        if (map->entries[i].value)
            *entry_for(&grown, map->entries[i].key, map->entries[i].hash) = map->entries[i];
    *map = grown;
}

void map_put(Arena *arena, Map *map, Slice key, void *value) {
    if (map->count * 2 >= map->capacity)
        grow(arena, map);
    uint64_t hash = hash_slice(key);
    MapEntry *entry = entry_for(map, key, hash);
    map->count += !entry->value;
    *entry = (MapEntry){key, hash, value};
}
