#include "program/batch/run.h"

typedef struct {
    Arena *arena;
    Map *map;
    Slice key;
    void *value;
} Insertion;

static void insert(void *context) {
    const Insertion *new = context;
    map_put(new->arena, new->map, arena_copy(new->arena, new->key), new->value);
}

bool map_try_put(Arena *arena, Map *map, Slice key, void *value) {
    return arena_try(arena, insert, &(Insertion){arena, map, key, value}) == UNSOUP_OK;
}

void run_files_add(RunFiles *files, Map *set, const char *path) {
    if (!map_get(set, slice_of(path)) && !map_try_put(&files->arena, set, slice_of(path), files))
        files->is_out_of_memory = true;
}

bool find_path_or_parent(const Map *set, const char *path, Path found) {
    for (path_copy(found, path); !map_get(set, slice_of(found));)
        if (!path_to_parent(found))
            return false;
    return true;
}

bool has_source(const Map *set, const Job *job) {
    Path path;
    return set->count && path_resolve(path, job->source, NULL, NULL) &&
           map_get(set, slice_of(path));
}
