/* A file that is written under a temporary name and then renamed, so that a crash never leaves half
 * a file under the real name. On failure these functions return false and set errno. */
#ifndef FILES_TEMP_FILE_H
#define FILES_TEMP_FILE_H

#include "program/files/paths.h"

typedef struct TempFile {
    const char *path;
    int descriptor; /* -1 for a symbolic link. */
    Path temp_path;
    const char *model; /* The file whose permissions it will have, or NULL. */
    struct stat model_status;
    bool is_replacement;        /* It also gets the model's owner and extended attributes. */
    struct TempFile *next_open; /* For signals.c. */
} TempFile;

/* If `path` exists, the new file gets its owner and permissions, less any right to read that
 * `source` lacks. Otherwise it gets the permissions of `source`, or those of the umask if `source`
 * is NULL. Both strings must last until temp_file_end(). */
bool temp_file_start(TempFile *temp, const char *path, const char *source);

/* The new file gets the owner, permissions and extended attributes of `model`. */
bool temp_file_start_like(TempFile *temp, const char *path, const char *model);

bool temp_file_start_link(TempFile *temp, const char *path, const char *content);

/* Sets the permissions and calls fsync(). Call it before temp_file_end(). */
bool temp_file_flush(TempFile *temp);

/* If `complete`, renames the file to its real name. Otherwise, or if that fails, removes it. */
bool temp_file_end(TempFile *temp, bool complete);

/* Gives an open file or folder `mode`, and the access control list of `model`. */
void copy_permissions(const char *model, int to, mode_t mode, bool is_exact);

bool is_temp_file_name(const char *name);

bool write_all(int descriptor, Slice bytes);

#endif
