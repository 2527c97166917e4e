#include "cli/paths.h"

#include <errno.h>
#include <stdio.h>

bool path_join(Path path, Slice folder, Slice name) {
    bool needs_slash = folder.length && name.length && folder.at[folder.length - 1] != '/';
    int length = snprintf(path, sizeof(Path), "%.*s%s%.*s", SLICE_ARGS(folder),
                          needs_slash ? "/" : "", SLICE_ARGS(name));
    if (length >= 0 && length < PATH_MAX)
        return true;
    errno = ENAMETOOLONG;
    return false;
}

bool path_copy(Path path, const char *text) {
    return path_join(path, SLICE(""), slice_of(text));
}

Slice path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slice_of(slash ? slash + 1 : path);
}

Slice path_folder(const char *path) {
    return slice_between(path, path_name(path).at);
}

bool is_standard_stream(const char *path) {
    return strcmp(path, "-") == 0;
}

const char *source_name(const char *path) {
    return is_standard_stream(path) ? "<stdin>" : path;
}

bool has_page_name(const char *path) {
    static const char *const endings[] = {".html", ".htm", ".xhtml", ".shtml"};
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (slice_ends_folded(slice_of(path), slice_of(endings[i])))
            return true;
    return false;
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_same_file(const char *one, const char *other) {
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && is_same_inode(&a, &b);
}
