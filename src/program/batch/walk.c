#include "program/batch/walk.h"

#include "base/vector.h"
#include "program/files/temp_file.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>

/* A folder with more names is taken in several chunks, each sorted by itself. */
enum { CHUNK_NAMES = 8192 };

typedef struct Folder {
    struct Folder *parent;
    size_t path_length;
    DIR *stream; /* NULL once it has been read to its end. */
    int error;
    mode_t added_mode;
    Arena arena;
    VECTOR(const char *) names;
    size_t next;
} Folder;

Found file_type_at(const char *path) {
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
    folder->added_mode = walk->added_mode;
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
    walk->added_mode = folder->added_mode;
    close_stream(folder);
    arena_free(&folder->arena);
    free(folder);
}

static bool is_wanted(const char *name) {
    return strcmp(name, ".") != 0 && strcmp(name, "..") != 0 && !is_temp_file_name(name);
}

static int by_name(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static void read_chunk(void *context) {
    Folder *folder = context;
    while (folder->stream && folder->names.count < CHUNK_NAMES) {
        errno = 0;
        const struct dirent *entry = readdir(folder->stream);
        if (!entry) {
            folder->error = errno;
            close_stream(folder);
        } else if (is_wanted(entry->d_name)) {
            VECTOR_PUSH(&folder->arena, folder->names,
                        arena_copy_string(&folder->arena, entry->d_name));
        }
    }
    if (folder->names.count)
        qsort(folder->names.items, folder->names.count, sizeof(const char *), by_name);
}

static void refill(Folder *folder) {
    arena_reset(&folder->arena);
    memset(&folder->names, 0, sizeof folder->names);
    folder->next = 0;
    if (arena_try(&folder->arena, read_chunk, folder) != UNSOUP_OK) {
        folder->error = ENOMEM;
        close_stream(folder);
    }
}

static Found visit(Walk *walk, const char *name) {
    Path folder;
    path_copy(folder, walk->path);
    return path_join(walk->path, slice_of(folder), slice_of(name)) ? file_type_at(walk->path)
                                                                   : FOUND_FAILURE;
}

Found walk_next(Walk *walk) {
    Folder *folder = walk->folder;
    if (!folder)
        return FOUND_NOTHING;
    walk->path[folder->path_length] = '\0';
    if (folder->next == folder->names.count && folder->stream)
        refill(folder);
    if (folder->next < folder->names.count)
        return visit(walk, folder->names.items[folder->next++]);
    int error = folder->error;
    leave(walk);
    errno = error;
    return error ? FOUND_FAILURE : FOUND_FOLDER_END;
}

void walk_stop(Walk *walk) {
    while (walk->folder)
        leave(walk);
}
