#include "cli/batch/files.h"
#include "cli/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

enum { COPY_BYTES = 64 << 10, FOLDER_BITS = 07777 };

static bool copy_bytes(Job *job, int from, int to) {
    char bytes[COPY_BYTES];
    ssize_t got = 0;
    while ((got = read(from, bytes, sizeof bytes)) > 0)
        if (!write_all(to, (Slice){bytes, (size_t)got}))
            return log_write_failure(&job->log, job->target);
    return got == 0 || log_read_failure(&job->log);
}

static bool copy_open_file(Job *job, int source) {
    struct stat status;
    Draft draft;
    if (fstat(source, &status) != 0)
        return log_read_failure(&job->log);
    if (!draft_start(&draft, job->target, status.st_mode))
        return log_write_failure(&job->log, job->target);
    if (!copy_bytes(job, source, draft.descriptor))
        return draft_end(&draft, false);
    futimens(draft.descriptor, (struct timespec[]){status.st_atim, status.st_mtim});
    return draft_end(&draft, true) || log_write_failure(&job->log, job->target);
}

bool copy_file(Job *job) {
    int source = open(job->source, O_RDONLY | O_CLOEXEC);
    if (source < 0)
        return log_read_failure(&job->log);
    bool copied = copy_open_file(job, source);
    close(source);
    return copied;
}

bool copy_link(Job *job) {
    Path content;
    ssize_t length = readlink(job->source, content, sizeof content - 1);
    if (length < 0)
        return log_read_failure(&job->log);
    content[length] = '\0';
    return draft_link(job->target, content) || log_write_failure(&job->log, job->target);
}

static bool make_real_folder(const char *path) {
    struct stat status;
    if (mkdir(path, S_IRWXU) == 0)
        return true;
    if (errno != EEXIST || lstat(path, &status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool copy_folder(const char *source, const char *target, Log *log) {
    struct stat status;
    if (stat(source, &status) != 0)
        return log_read_failure(log);
    if (!make_real_folder(target))
        return log_write_failure(log, target);
    chmod(target, (status.st_mode & FOLDER_BITS) | S_IRWXU); /* As for files, this may fail. */
    return true;
}

bool seal_folder(Job *job) {
    struct stat status;
    if (stat(job->source, &status) != 0)
        return log_read_failure(&job->log);
    return chmod(job->target, status.st_mode & FOLDER_BITS) == 0 ||
           log_write_failure(&job->log, job->target);
}
