/* The paths of --files-from, one on each line or each ended by a NUL. UTF-16 becomes UTF-8. They
 * are copied to a temporary file, so that they can be read more than once. */
#ifndef BATCH_LIST_H
#define BATCH_LIST_H

#include "program/files/paths.h"
#include "program/messages/log.h"

#include <stdio.h>

typedef struct {
    FILE *stream; /* NULL if there is no list. */
    char separator;
} List;

/* `path` may be "-". If it fails, errno says why, and the caller still closes the stream. */
bool list_open(List *list, const char *path);

/* Returns false at the list's end, or when the log has a failure to read it.
 * A path that is too long is cut, and the log says so. */
bool list_next(const List *list, Path path, Log *log);

#endif
