/* The paths of --files-from: one a line, or ended by NULs, in UTF-16 or as the system has them.
 * They are put aside in a temporary file, so that they can be gone through more than once. */
#ifndef BATCH_LIST_H
#define BATCH_LIST_H

#include "program/files/paths.h"
#include "program/messages/log.h"

#include <stdio.h>

typedef struct {
    FILE *stream; /* NULL if there is no list. */
    char separator;
} List;

/* `path` may be "-". If it fails, errno says why, and the list must still be closed. */
bool list_open(List *list, const char *path);

void list_rewind(const List *list);

/* Returns false at the list's end, or when the log has a failure to read it.
 * A path that is too long is cut, and the log says so. */
bool list_next(const List *list, Path path, Log *log);

void list_close(List *list);

#endif
