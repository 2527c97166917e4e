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

/* Removes the text up to a marker such as "{{data}}" from `rest`, and returns it. The marker, which
 * must be there, is removed too. */
static inline Slice take_up_to_marker(Slice *rest, Slice marker) {
    Slice text = slice_between(rest->at, slice_find(*rest, marker));
    *rest = slice_from(*rest, text.length + marker.length);
    return text;
}

#endif
