/* A file that is written under a temporary name and then renamed, so that no failure and no kill
 * leaves half of it under its real name. What fails here returns false and sets errno. */
#ifndef CLI_DRAFT_H
#define CLI_DRAFT_H

#include "cli/paths.h"

typedef struct {
    const char *path;
    int descriptor;
    Path temporary;
} Draft;

/* Permissions as for any new file: what the umask leaves. */
#define USUAL_MODE ((mode_t)-1)

/* `path` must last until draft_end(). */
bool draft_start(Draft *draft, const char *path, mode_t mode);

/* If `complete`, gives the draft its name; otherwise, or if that fails, removes it. */
bool draft_end(Draft *draft, bool complete);

/* The same in one step, for a symbolic link. */
bool draft_link(const char *path, const char *content);

bool is_draft_name(const char *name);

bool write_all(int descriptor, Slice bytes);

#endif
