/* Patterns for paths, as in a .gitignore file. */
#ifndef FILES_GLOB_H
#define FILES_GLOB_H

#include "base/buffer.h"

/* `path` is relative to the folder that the pattern starts from. A leading ! is the caller's job.
 */
bool glob_matches(const char *glob, Slice path, bool is_folder);

/* Appends a pattern that matches exactly this text. */
void glob_add_literal(Buffer *glob, Slice text);

#endif
