/* The paths of --files-from: one a line, or ended by NULs. */
#ifndef BATCH_LIST_H
#define BATCH_LIST_H

#include "cli/log.h"
#include "cli/paths.h"

#include <stdio.h>

typedef struct {
    FILE *stream; /* NULL when the list is closed. */
    char separator;
    size_t next, length;
    Path ahead;
} List;

/* `path` may be "-". If it fails, errno says why, and the list must still be closed. */
bool list_open(List *list, const char *path);

/* Copies a list that has not been read yet to a temporary file, so that it can be rewound. */
bool list_spool(List *list);
bool list_rewind(List *list);

/* Returns false at the list's end, or when the log has a failure to read it.
 * A path that is too long is cut, and the log says so. */
bool list_next(List *list, Path path, Log *log);

void list_close(List *list);

#endif
