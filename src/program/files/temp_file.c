#include "program/files/temp_file.h"

#include "program/files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

#define TEMP_PREFIX ".unsoup-"
#define TEMP_SUFFIX ".tmp"

/* The temporary name does not contain the real name, which may have the maximum length already. */
static bool choose_name(TempFile *temp) {
    static atomic_ulong counter;
    char name[64];
    snprintf(name, sizeof name, TEMP_PREFIX "%ld-%lu" TEMP_SUFFIX, (long)getpid(), counter++);
    return path_join(temp->temp_path, path_folder(temp->path), slice_of(name));
}

bool is_temp_file_name(const char *name) {
    return slice_starts(slice_of(name), SLICE(TEMP_PREFIX)) &&
           slice_ends_folded(slice_of(name), SLICE(TEMP_SUFFIX));
}

/* If the file will get another file's permissions, only its owner can read it until then. */
static bool create(TempFile *temp, const char *path) {
    temp->path = path;
    do {
        if (!choose_name(temp))
            return false;
        temp->descriptor = open(temp->temp_path, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC,
                                temp->model ? S_IRUSR | S_IWUSR : 0666);
    } while (temp->descriptor < 0 && errno == EEXIST);
    if (temp->descriptor < 0)
        return false;
    return !temp->is_replacement || copy_attributes(temp->model, temp->descriptor) ||
           temp_file_end(temp, false);
}

bool temp_file_start(TempFile *temp, const char *path, const char *source) {
    struct stat *model = &temp->model_status;
    struct stat status;
    if (source && stat(source, &status) != 0)
        return false;
    temp->is_replacement = lstat(path, model) == 0 && S_ISREG(model->st_mode);
    temp->model = temp->is_replacement ? path : source;
    if (source) {
        mode_t denied = ~status.st_mode & (S_IRGRP | S_IROTH);
        model->st_mode =
            (temp->is_replacement ? model->st_mode & ~denied : status.st_mode) & PERMISSION_BITS;
    }
    return create(temp, path);
}

bool temp_file_start_like(TempFile *temp, const char *path, const char *model) {
    temp->is_replacement = true;
    temp->model = model;
    return stat(model, &temp->model_status) == 0 && create(temp, path);
}

bool temp_file_start_link(TempFile *temp, const char *path, const char *content) {
    *temp = (TempFile){.path = path, .descriptor = -1};
    while (choose_name(temp)) {
        if (symlink(content, temp->temp_path) == 0)
            return true;
        if (errno != EEXIST)
            break;
    }
    return false;
}

/* With an access control list (ACL), the group bits are the ACL's mask and not the group's rights,
 * so they are cleared if the ACL cannot be copied. fchmod() may fail: some file systems have no
 * permissions. */
void copy_permissions(const char *model, int to, mode_t mode, bool is_exact) {
    fchmod(to, copy_access_list(model, to, is_exact) ? mode : mode & ~(mode_t)S_IRWXG);
}

/* Only root can set the owner, but any member of the group can set the group. Returns a mode that
 * gives nobody more rights than before. */
static mode_t copy_owner(const struct stat *model, int to) {
    mode_t mode = model->st_mode & MODE_BITS;
    if (fchown(to, model->st_uid, model->st_gid) == 0)
        return mode;
    if (fchown(to, (uid_t)-1, model->st_gid) == 0)
        return mode & PERMISSION_BITS;
    mode_t common = mode >> 3 & mode & S_IRWXO;
    return (mode & S_IRWXU) | common << 3 | common;
}

static void copy_model_permissions(TempFile *temp) {
    if (!temp->model)
        return;
    mode_t mode = temp->is_replacement ? copy_owner(&temp->model_status, temp->descriptor)
                                       : temp->model_status.st_mode;
    copy_permissions(temp->model, temp->descriptor, mode, temp->is_replacement);
    temp->model = NULL;
}

bool temp_file_flush(TempFile *temp) {
    copy_model_permissions(temp);
    return fsync(temp->descriptor) == 0;
}

bool temp_file_end(TempFile *temp, bool complete) {
    if (complete)
        copy_model_permissions(temp);
    bool closed = temp->descriptor < 0 || close(temp->descriptor) == 0;
    if (complete && closed && rename(temp->temp_path, temp->path) == 0)
        return true;
    int cause = errno;
    unlink(temp->temp_path);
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
