/* A file that is written under a temporary name and then renamed, so that no failure and no kill
 * leaves half of it under its real name. What fails here returns false and sets errno. */
#ifndef FILES_DRAFT_H
#define FILES_DRAFT_H

#include "program/files/paths.h"

typedef struct Draft {
    const char *path;
    int descriptor; /* -1 for a link. */
    Path temporary;
    const char *model; /* The file whose permissions it will have, or NULL. */
    struct stat model_status;
    bool is_replacement;     /* It also gets the model's owner and extended attributes. */
    struct Draft *next_open; /* For cleanup.c. */
} Draft;

/* A draft takes after the file that it replaces, but is open to nobody who cannot read `source`.
 * A new file has the permissions of `source`, or if that is NULL what the umask leaves.
 * The paths must last until draft_end(). */
bool draft_start(Draft *draft, const char *path, const char *source);

/* A draft that takes after `model` in every way. */
bool draft_start_like(Draft *draft, const char *path, const char *model);

bool draft_start_link(Draft *draft, const char *path, const char *content);

/* Gives a draft its permissions and flushes it, ahead of draft_end(). */
bool draft_flush(Draft *draft);

/* If `complete`, gives the draft its name; otherwise, or if that fails, removes it. */
bool draft_end(Draft *draft, bool complete);

/* Gives an open file or folder the access list of `model`, and `mode`. */
void copy_permissions(const char *model, int to, mode_t mode, bool is_exact);

bool is_draft_name(const char *name);

bool write_all(int descriptor, Slice bytes);

#endif
