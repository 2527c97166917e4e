/* Paths, and questions about the files that they name. */
#ifndef FILES_PATHS_H
#define FILES_PATHS_H

#include "base/slice.h"

#include <limits.h>
#include <sys/stat.h>

enum { PERMISSION_BITS = 0777, MODE_BITS = 07777 };

/* The system takes no longer path, so a fixed size loses nothing. */
typedef char Path[PATH_MAX];

/* Either part may be empty. These two fail with ENAMETOOLONG, leaving as much as fits. */
bool path_join(Path path, Slice folder, Slice name);
bool path_copy(Path path, const char *text);

/* What follows the last slash, and what comes up to and including it. */
Slice path_name(const char *path);
Slice path_folder(const char *path);

/* Whether one of its names is "..". */
bool path_has_dots(const char *path);

/* Takes the last name off a path. Returns false if there is no folder before it. */
bool path_climb(Path path);

/* What a symbolic link says. */
bool path_of_link(Path content, const char *link);

/* Like realpath(), but what is missing is taken for a folder that is yet to be made. The listener,
 * which may be NULL, hears of each link on the way. */
typedef void (*LinkListener)(const char *link, void *context);
bool path_resolve(Path resolved, const char *path, LinkListener listener, void *context);

/* The same, from the folder that `resolved` holds in place of the current one. */
bool path_resolve_from(Path resolved, const char *path, LinkListener listener, void *context);

/* Like path_resolve(), but for a link that `path` itself names. */
bool path_locate(Path located, const char *path);

/* Of two resolved paths: what follows `folder` in `path`; NULL if it is not that or inside it. */
const char *path_within(const char *path, const char *folder);

/* "-" stands for standard input or output. */
bool is_standard_stream(const char *path);

/* What messages call a source. */
const char *source_name(const char *path);

/* Whether it ends in .html, .htm, .xhtml or .shtml. */
bool has_page_name(const char *path);
bool has_sheet_name(const char *path);

/* These follow symbolic links. */
bool is_folder(const char *path);
bool is_regular_file(const char *path);
bool is_same_file(const char *one, const char *other);

static inline bool is_same_inode(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

#endif
