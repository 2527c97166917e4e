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

static bool copy_open_file(const Work *work, Job *job, int source) {
    Draft draft;
    if (!draft_start(&draft, job->target, job->source))
        return log_write_failure(&job->log, job->target);
    return copy_content(source, draft.descriptor, job) ? deliver(work, job, &draft)
                                                       : draft_end(&draft, false);
}

bool copy_file(const Work *work, Job *job) {
    int source = open(job->source, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return log_read_failure(&job->log);
    bool copied = copy_open_file(work, job, source);
    close(source);
    return copied;
}

bool copy_link(const Work *work, Job *job) {
    Path content;
    Draft draft;
    if (!path_of_link(content, job->source))
        return log_read_failure(&job->log);
    return draft_start_link(&draft, job->target, content)
               ? deliver(work, job, &draft)
               : log_write_failure(&job->log, job->target);
}

static bool is_real_folder(const char *path, struct stat *status) {
    if (lstat(path, status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status->st_mode);
}

bool copy_folder(const char *source, const char *target, bool is_new, mode_t *seal, Log *log) {
    struct stat model;
    struct stat old;
    if (stat(source, &model) != 0)
        return log_read_failure(log);
    is_new = is_new || mkdir(target, S_IRWXU) == 0;
    if (!is_new && (errno != EEXIST || !is_real_folder(target, &old)))
        return log_write_failure(log, target);
    /* A folder that is read-only as its source is, is opened for the time of the run. */
    mode_t lacking = S_IRWXU & ~model.st_mode & (is_new ? S_IRWXU : ~old.st_mode);
    int folder = is_new ? open(target, O_RDONLY | O_CLOEXEC) : -1;
    if (folder >= 0) {
        copy_permissions(source, folder, (model.st_mode & MODE_BITS) | S_IRWXU, false);
        close(folder);
    } else if (!is_new && seal && lacking) {
        chmod(target, (old.st_mode & MODE_BITS) | lacking);
    }
    if (seal)
        *seal = lacking;
    return true;
}

bool seal_folder(Job *job) {
    struct stat status;
    return (stat(job->target, &status) == 0 &&
            chmod(job->target, status.st_mode & MODE_BITS & ~job->seal) == 0) ||
           log_write_failure(&job->log, job->target);
}
