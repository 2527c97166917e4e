/* A walk through a tree of folders, by order of name, that follows no symbolic link.
 *
 * Unlike fts(3), it holds a bounded number of names for each level, however large a folder is. */
#ifndef BATCH_WALK_H
#define BATCH_WALK_H

#include "program/files/paths.h"

typedef enum {
    FOUND_NOTHING, /* The walk is over. */
    FOUND_FILE,
    FOUND_LINK,
    FOUND_FOLDER,
    FOUND_FOLDER_END,
    FOUND_SPECIAL, /* A device, pipe or socket. */
    FOUND_FAILURE  /* errno says why. */
} Found;

/* Start with all zeros and the top folder in `path`; then call walk_enter(). */
typedef struct {
    struct Folder *folder;
    Path path;         /* The path of what was found last. */
    mode_t added_mode; /* Saved by walk_enter(), and restored at FOUND_FOLDER_END. */
} Walk;

/* Goes into the folder at `path`. A folder that is found and not entered is skipped. */
bool walk_enter(Walk *walk);

Found walk_next(Walk *walk);

/* Ends a walk that may not be over. */
void walk_stop(Walk *walk);

/* What is at `path`, without following a link. */
Found file_type_at(const char *path);

#endif
