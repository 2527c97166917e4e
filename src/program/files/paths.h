/* Paths, and questions about the files that they name. */
#ifndef FILES_PATHS_H
#define FILES_PATHS_H

#include "base/buffer.h"

#include <limits.h>
#include <sys/stat.h>

enum { PERMISSION_BITS = 0777, MODE_BITS = 07777 };

/* The system accepts no path that is longer, so a fixed size loses nothing. */
typedef char Path[PATH_MAX];

/* Either part may be empty. Both functions fail with ENAMETOOLONG, leaving as much as fits. */
bool path_join(Path path, Slice folder, Slice name);
bool path_copy(Path path, const char *text);

/* What follows the last slash, and what comes up to and including it. */
Slice path_name(const char *path);
Slice path_folder(const char *path);

/* Whether one of its names is "..". */
bool path_has_dots(const char *path);

/* Takes the last name off a path. Returns false if there is no folder before it. */
bool path_to_parent(Path path);

/* Like readlink(). */
bool read_link(Path content, const char *link);

/* Like realpath(), but a missing name counts as a folder that will be made. The listener, which may
 * be NULL, is called for each symbolic link on the way. */
typedef void (*LinkListener)(const char *link, void *context);
bool path_resolve(Path resolved, const char *path, LinkListener listener, void *context);

/* Like path_resolve(), but if the last name is a symbolic link, it is not followed. */
bool path_locate(Path located, const char *path);

/* The rest of `path` after `folder`, or NULL if it is outside that folder. Both are resolved. */
const char *path_within(const char *path, const char *folder);

/* "-" stands for standard input or output. */
bool is_standard_stream(const char *path);

/* The name for messages: "<stdin>" for "-", and otherwise the path. */
const char *source_name(const char *path);

/* Whether it ends in .html, .htm, .xhtml or .shtml. */
bool has_page_name(const char *path);
bool has_sheet_name(const char *path);

/* These functions follow symbolic links. */
bool is_folder(const char *path);
bool is_regular_file(const char *path);
bool is_same_file(const char *one, const char *other);

static inline bool is_same_inode(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

/* Patterns, as in a .gitignore file. `path` is relative to the folder where the pattern starts. The
 * caller deals with a leading !. */
bool glob_matches(const char *glob, Slice path, bool is_folder);

/* Appends a pattern that matches exactly this text. */
void glob_add_literal(Buffer *glob, Slice text);

#endif
