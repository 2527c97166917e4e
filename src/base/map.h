/* A hash table from text to pointers, in an arena. All zeros is an empty one. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/arena.h"

typedef struct {
    Slice key; /* Not copied. */
    uint64_t hash;
    void *value;
} MapEntry;

typedef struct {
    MapEntry *entries;
    size_t count, capacity;
} Map;

/* Uses a pointer itself as a key. `pointer` must be an lvalue that lasts as long as the entry. */
#define POINTER_KEY(pointer) ((Slice){(const char *)&(pointer), sizeof(void *)})
#define BYTES_KEY(object) ((Slice){(const char *)&(object), sizeof(object)})

/* The hash is the same on every machine, because precompiled tables store it. */
uint64_t hash_slice(Slice slice);

/* NULL when the key is absent. */
void *map_get(const Map *map, Slice key);

/* Adds the key or replaces its value, which must not be NULL. */
void map_put(Arena *arena, Map *map, Slice key, void *value);

#endif
