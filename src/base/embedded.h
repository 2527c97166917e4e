/* Files that tools/embed.py builds into the program. */
#ifndef BASE_EMBEDDED_H
#define BASE_EMBEDDED_H

#include "base/slice.h"

/* A table of these ends with a NULL name. */
typedef struct {
    const char *name; /* Without its folder. */
    Slice text;       /* Followed by a NUL. */
} EmbeddedFile;

static inline const EmbeddedFile *embedded_find(const EmbeddedFile *files, Slice name) {
    for (; files->name; files++)
        if (slice_is(name, files->name))
            return files;
    return NULL;
}

#endif
