#include "program/files/paths.h"

#include <errno.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

/* Adds as much as fits. Returns the length that the whole would have, as snprintf() does. */
static size_t append(Path path, size_t length, Slice text) {
    if (length < sizeof(Path)) {
        size_t room = sizeof(Path) - 1 - length, taken = text.length < room ? text.length : room;
        memcpy(path + length, taken ? text.at : "", taken);
        path[length + taken] = '\0';
    }
    return length + text.length;
}

bool path_join(Path path, Slice folder, Slice name) {
    size_t length = append(path, 0, folder);
    if (folder.length && name.length && folder.at[folder.length - 1] != '/')
        length = append(path, length, SLICE("/"));
    if (append(path, length, name) < sizeof(Path))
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

bool path_has_dots(const char *path) {
    for (Slice rest = slice_of(path); rest.length;)
        if (slice_is(slice_split(&rest, '/'), ".."))
            return true;
    return false;
}

bool path_to_parent(Path path) {
    char *slash = strrchr(path, '/');
    if (!slash || strcmp(path, "/") == 0)
        return false;
    slash[slash == path] = '\0';
    return true;
}

bool read_link(Path content, const char *link) {
    ssize_t length = readlink(link, content, sizeof(Path) - 1);
    content[length < 0 ? 0 : length] = '\0';
    return length >= 0;
}

/* Moves names from `rest` to `resolved`, up to the first symbolic link. Sets `content` to the text
 * of that link, or to "" if there is none. */
static bool resolve_to_link(Path resolved, Slice *rest, Path content) {
    for (*content = '\0'; rest->length && !*content;) {
        Path folder;
        Slice name = slice_split(rest, '/');
        if (slice_is(name, "..")) {
            path_to_parent(resolved);
        } else if (name.length && !slice_is(name, ".")) {
            if (!path_copy(folder, resolved) || !path_join(resolved, slice_of(folder), name))
                return false;
            if (!read_link(content, resolved) && errno != EINVAL && errno != ENOENT)
                return false;
        }
    }
    return true;
}

bool path_resolve(Path resolved, const char *path, LinkListener listener, void *context) {
    Path pending;
    if (!path_copy(pending, path) || (*path != '/' && !getcwd(resolved, sizeof(Path))))
        return false;
    for (int links = 0; links <= MOST_LINKS; links++) {
        Path content;
        Path joined;
        Slice rest = slice_of(pending);
        if (*pending == '/')
            path_copy(resolved, "/");
        if (!resolve_to_link(resolved, &rest, content))
            return false;
        if (!*content)
            return true;
        if (listener)
            listener(resolved, context);
        path_to_parent(resolved);
        if (!path_join(joined, slice_of(content), rest))
            return false;
        path_copy(pending, joined);
    }
    errno = ELOOP;
    return false;
}

bool path_locate(Path located, const char *path) {
    Path folder;
    Path resolved;
    return path_join(folder, path_folder(path), SLICE("")) &&
           path_resolve(resolved, folder, NULL, NULL) &&
           path_join(located, slice_of(resolved), path_name(path));
}

const char *path_within(const char *path, const char *folder) {
    size_t length = strcmp(folder, "/") == 0 ? 0 : strlen(folder);
    if (!*folder || strncmp(path, folder, length) != 0 || (path[length] && path[length] != '/'))
        return NULL;
    return path + length + (path[length] == '/');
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

bool has_sheet_name(const char *path) {
    return slice_ends_folded(slice_of(path), SLICE(".css"));
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_same_file(const char *one, const char *other) {
    struct stat a;
    struct stat b;
    return stat(one, &a) == 0 && stat(other, &b) == 0 && is_same_inode(&a, &b);
}
