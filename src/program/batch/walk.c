#define _DEFAULT_SOURCE /* For d_type, which saves a system call for each file. */

#include "program/batch/walk.h"

#include "base/vector.h"
#include "program/files/draft.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>

/* A folder with more names is taken in several chunks, each sorted by itself. */
enum { CHUNK_NAMES = 8192 };

typedef struct {
    const char *name;
    unsigned char type;
} Item;

typedef struct Folder {
    struct Folder *parent;
    size_t path_length;
    DIR *stream; /* NULL once it has been read to its end. */
    int error;
    mode_t seal;
    Arena arena;
    VECTOR(Item) items;
    size_t next;
} Folder;

Found look_at(const char *path) {
    struct stat status;
    if (lstat(path, &status) != 0)
        return FOUND_FAILURE;
    if (S_ISREG(status.st_mode))
        return FOUND_FILE;
    if (S_ISDIR(status.st_mode))
        return FOUND_FOLDER;
    return S_ISLNK(status.st_mode) ? FOUND_LINK : FOUND_SPECIAL;
}

bool walk_enter(Walk *walk) {
    Folder *folder = calloc(1, sizeof *folder);
    if (!folder || !(folder->stream = opendir(walk->path))) {
        free(folder);
        return false;
    }
    folder->parent = walk->folder;
    folder->path_length = strlen(walk->path);
    folder->seal = walk->seal;
    walk->folder = folder;
    return true;
}

static void close_stream(Folder *folder) {
    if (folder->stream)
        closedir(folder->stream);
    folder->stream = NULL;
}

static void leave(Walk *walk) {
    Folder *folder = walk->folder;
    walk->folder = folder->parent;
    walk->seal = folder->seal;
    close_stream(folder);
    arena_free(&folder->arena);
    free(folder);
}

static bool is_wanted(const char *name) {
    return strcmp(name, ".") != 0 && strcmp(name, "..") != 0 && !is_draft_name(name);
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const Item *)a)->name, ((const Item *)b)->name);
}

static void read_chunk(void *context) {
    const Walk *walk = context;
    Folder *folder = walk->folder;
    while (folder->stream && folder->items.count < CHUNK_NAMES) {
        errno = 0;
        const struct dirent *entry = readdir(folder->stream);
        if (!entry) {
            folder->error = errno;
            close_stream(folder);
        } else if (is_wanted(entry->d_name)) {
            Item item = {arena_copy_string(&folder->arena, entry->d_name), entry->d_type};
            VECTOR_PUSH(&folder->arena, folder->items, item);
        }
    }
    if (folder->items.count)
        qsort(folder->items.items, folder->items.count, sizeof(Item), by_name);
}

static void refill(Walk *walk) {
    Folder *folder = walk->folder;
    arena_reset(&folder->arena);
    memset(&folder->items, 0, sizeof folder->items);
    folder->next = 0;
    if (arena_try(&folder->arena, read_chunk, walk) != UNSOUP_OK) {
        folder->error = ENOMEM;
        close_stream(folder);
    }
}

static Found visit(Walk *walk, const Item *item) {
    Path folder;
    path_copy(folder, walk->path);
    if (!path_join(walk->path, slice_of(folder), slice_of(item->name)))
        return FOUND_FAILURE;
    return item->type == DT_REG ? FOUND_FILE : look_at(walk->path);
}

Found walk_next(Walk *walk) {
    Folder *folder = walk->folder;
    if (!folder)
        return FOUND_NOTHING;
    walk->path[folder->path_length] = '\0';
    if (folder->next == folder->items.count && folder->stream)
        refill(walk);
    if (folder->next < folder->items.count)
        return visit(walk, &folder->items.items[folder->next++]);
    int error = folder->error;
    leave(walk);
    errno = error;
    return error ? FOUND_FAILURE : FOUND_FOLDER_END;
}

void walk_stop(Walk *walk) {
    while (walk->folder)
        leave(walk);
}
