#include "program/files/draft.h"

#include "program/files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

#define DRAFT_PREFIX ".unsoup-"
#define DRAFT_SUFFIX ".tmp"

/* The name does not hold the real one, which may already be as long as a name can be. */
static bool choose_name(Draft *draft) {
    static atomic_ulong drafts;
    static _Thread_local long process;
    char name[64];
    process = process ? process : (long)getpid();
    snprintf(name, sizeof name, DRAFT_PREFIX "%ld-%lu" DRAFT_SUFFIX, process, drafts++);
    return path_join(draft->temporary, path_folder(draft->path), slice_of(name));
}

bool is_draft_name(const char *name) {
    return slice_starts(slice_of(name), SLICE(DRAFT_PREFIX)) &&
           slice_ends_folded(slice_of(name), SLICE(DRAFT_SUFFIX));
}

/* Until it is whole, a draft that has a model is for its owner alone. */
static bool create(Draft *draft, const char *path) {
    draft->path = path;
    do {
        if (!choose_name(draft))
            return false;
        draft->descriptor = open(draft->temporary, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC,
                                 draft->model ? S_IRUSR | S_IWUSR : 0666);
    } while (draft->descriptor < 0 && errno == EEXIST);
    if (draft->descriptor < 0)
        return false;
    return !draft->is_replacement || copy_attributes(draft->model, draft->descriptor) ||
           draft_end(draft, false);
}

bool draft_start(Draft *draft, const char *path, const char *source) {
    struct stat *model = &draft->model_status;
    struct stat status;
    if (source && stat(source, &status) != 0)
        return false;
    draft->is_replacement = lstat(path, model) == 0 && S_ISREG(model->st_mode);
    draft->model = draft->is_replacement ? path : source;
    if (source) {
        mode_t shut = ~status.st_mode & (S_IRGRP | S_IROTH);
        model->st_mode =
            (draft->is_replacement ? model->st_mode & ~shut : status.st_mode) & PERMISSION_BITS;
    }
    return create(draft, path);
}

bool draft_start_like(Draft *draft, const char *path, const char *model) {
    draft->is_replacement = true;
    draft->model = model;
    return stat(model, &draft->model_status) == 0 && create(draft, path);
}

bool draft_start_link(Draft *draft, const char *path, const char *content) {
    *draft = (Draft){.path = path, .descriptor = -1};
    while (choose_name(draft)) {
        if (symlink(content, draft->temporary) == 0)
            return true;
        if (errno != EEXIST)
            break;
    }
    return false;
}

/* With an access list, the group's bits are a bound on the list and not the group's rights.
 * Setting the mode may fail: some file systems have no permissions. */
void copy_permissions(const char *model, int to, mode_t mode, bool is_exact) {
    fchmod(to, copy_access_list(model, to, is_exact) ? mode : mode & ~(mode_t)S_IRWXG);
}

/* Only root can give a file away, but a member of its group can keep that. Returns the mode that
 * gives no new owner or group more than it had. */
static mode_t copy_owner(const struct stat *model, int to) {
    mode_t mode = model->st_mode & MODE_BITS;
    if (fchown(to, model->st_uid, model->st_gid) == 0)
        return mode;
    if (fchown(to, (uid_t)-1, model->st_gid) == 0)
        return mode & PERMISSION_BITS;
    mode_t common = mode >> 3 & mode & S_IRWXO;
    return (mode & S_IRWXU) | common << 3 | common;
}

static void copy_model_permissions(Draft *draft) {
    if (!draft->model)
        return;
    mode_t mode = draft->is_replacement ? copy_owner(&draft->model_status, draft->descriptor)
                                        : draft->model_status.st_mode;
    copy_permissions(draft->model, draft->descriptor, mode, draft->is_replacement);
    draft->model = NULL;
}

bool draft_flush(Draft *draft) {
    copy_model_permissions(draft);
    return fsync(draft->descriptor) == 0;
}

bool draft_end(Draft *draft, bool complete) {
    if (complete)
        copy_model_permissions(draft);
    bool closed = draft->descriptor < 0 || close(draft->descriptor) == 0;
    if (complete && closed && rename(draft->temporary, draft->path) == 0)
        return true;
    int cause = errno;
    unlink(draft->temporary);
    errno = cause;
    return false;
}

bool write_all(int descriptor, Slice bytes) {
    while (bytes.length) {
        ssize_t written = write(descriptor, bytes.at, bytes.length);
        if (written < 0)
            return false;
        bytes = slice_from(bytes, (size_t)written);
    }
    return true;
}
