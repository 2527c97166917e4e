#include "program/batch/files.h"
#include "program/files/system.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum { COPY_BYTES = 64 << 10 };

bool copy_content(int from, int to, Job *job) {
    char bytes[COPY_BYTES];
    struct stat status;
    if (fstat(from, &status) != 0)
        return log_read_failure(&job->log);
    ssize_t got = 0;
    while ((got = read(from, bytes, sizeof bytes)) > 0)
        if (!write_all(to, (Slice){bytes, (size_t)got}))
            return log_write_failure(&job->log, job->target);
    if (got < 0)
        return log_read_failure(&job->log);
    futimens(to, (struct timespec[]){status.st_atim, status.st_mtim});
    return true;
}

bool copy_file(const Run *run, Job *job) {
    int source = open(job->source, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return log_read_failure(&job->log);
    TempFile temp;
    bool copied = false;
    if (!temp_file_start(&temp, job->target, job->source))
        log_write_failure(&job->log, job->target);
    else if (!copy_content(source, temp.descriptor, job))
        temp_file_end(&temp, false);
    else
        copied = move_into_folder(run, job, &temp);
    close(source);
    return copied;
}

bool copy_link(const Run *run, Job *job) {
    Path content;
    TempFile temp;
    if (!read_link(content, job->source))
        return log_read_failure(&job->log);
    return temp_file_start_link(&temp, job->target, content)
               ? move_into_folder(run, job, &temp)
               : log_write_failure(&job->log, job->target);
}

static bool is_real_folder(const char *path, struct stat *status) {
    if (lstat(path, status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status->st_mode);
}

bool copy_folder(const char *source, const char *target, bool is_new, mode_t *added_mode,
                 Log *log) {
    struct stat model;
    struct stat old;
    if (stat(source, &model) != 0)
        return log_read_failure(log);
    is_new = is_new || mkdir(target, S_IRWXU) == 0;
    if (!is_new && (errno != EEXIST || !is_real_folder(target, &old)))
        return log_write_failure(log, target);
    /* If the source folder is read-only, its copy stays writable until its files are written. */
    mode_t lacking = S_IRWXU & ~model.st_mode & (is_new ? S_IRWXU : ~old.st_mode);
    int folder = is_new ? open(target, O_RDONLY | O_CLOEXEC) : -1;
    if (folder >= 0) {
        copy_permissions(source, folder, (model.st_mode & MODE_BITS) | S_IRWXU, false);
        close(folder);
    } else if (!is_new && added_mode && lacking) {
        chmod(target, (old.st_mode & MODE_BITS) | lacking);
    }
    if (added_mode)
        *added_mode = lacking;
    return true;
}

bool restore_folder_mode(Job *job) {
    struct stat status;
    return (stat(job->target, &status) == 0 &&
            chmod(job->target, status.st_mode & MODE_BITS & ~job->added_mode) == 0) ||
           log_write_failure(&job->log, job->target);
}
