
#include "program/files/paths.h"

#include <fnmatch.h>

static bool matches_name(Slice glob, Slice name) {
    Path texts[2];
    return path_join(texts[0], glob, SLICE("")) && path_join(texts[1], name, SLICE("")) &&
           fnmatch(texts[0], texts[1], 0) == 0;
}

/* Two stars stand for any number of folders; at the end, for everything inside. */
static bool matches_path(Slice glob, Slice path) {
    while (glob.length && path.length) {
        Slice part = slice_split(&glob, '/');
        if (slice_is(part, "**")) {
            while (glob.length && path.length && !matches_path(glob, path))
                slice_split(&path, '/');
            return path.length > 0;
        }
        if (!matches_name(part, slice_split(&path, '/')))
            return false;
    }
    return !glob.length && !path.length;
}

bool glob_matches(const char *glob, Slice path, bool is_folder) {
    Slice pattern = slice_of(glob);
    bool wants_folder = slice_ends_folded(pattern, SLICE("/"));
    if (wants_folder && !is_folder)
        return false;
    pattern.length -= wants_folder;
    if (!slice_find(pattern, SLICE("/"))) {
        while (slice_find(path, SLICE("/")))
            slice_split(&path, '/');
    } else if (!slice_take(&pattern, SLICE("/"))) {
        slice_take(&pattern, SLICE("./"));
    }
    return matches_path(pattern, path);
}

void glob_add_literal(Buffer *glob, Slice text) {
    for (size_t i = 0; i < text.length; i++) {
        if (strchr("\\*?[", text.at[i]))
            buffer_add_byte(glob, '\\');
        buffer_add_byte(glob, text.at[i]);
    }
}
