/* --in-place. At every moment, a crash included, the source's bytes are whole on the disk. */
#include "cli/batch/files.h"
#include "cli/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

static bool write_durably(int descriptor, const Input *source, Slice bytes) {
    /* Only root can give a file away, but a member of its group can keep that. */
    if (fchown(descriptor, source->status.st_uid, source->status.st_gid) != 0 &&
        fchown(descriptor, (uid_t)-1, source->status.st_gid) != 0)
        errno = 0;
    return write_all(descriptor, bytes) && fsync(descriptor) == 0;
}

/* For file systems without hard links. Like link(), it fails with EEXIST rather than overwrite. */
static bool write_backup(const char *path, const Input *source) {
    int reserved = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR);
    if (reserved < 0)
        return false;
    close(reserved);
    Draft draft;
    Slice bytes = {source->bytes, source->length};
    if (draft_start(&draft, path, source->status.st_mode) &&
        draft_end(&draft, write_durably(draft.descriptor, source, bytes)))
        return true;
    int cause = errno;
    unlink(path);
    errno = cause;
    return false;
}

/* Takes the first free name of NAME.orig, NAME.orig.2, NAME.orig.3 and so on. */
static bool back_up(Job *job, const Input *source) {
    char path[PATH_MAX + 32];
    snprintf(path, sizeof path, "%s.orig", job->target);
    for (size_t number = 2; link(job->target, path) != 0; number++) {
        if (errno != EEXIST && write_backup(path, source))
            break;
        if (errno != EEXIST)
            return log_write_failure(&job->log, path);
        snprintf(path, sizeof path, "%s.orig.%zu", job->target, number);
    }
    return true;
}

bool replace_source(Job *job, const Input *source, Slice result) {
    if (slice_equals(result, (Slice){source->bytes, source->length}))
        return true;
    Draft draft;
    if (!draft_start(&draft, job->target, source->status.st_mode))
        return log_write_failure(&job->log, job->target);
    bool written = write_durably(draft.descriptor, source, result);
    if (written && !back_up(job, source))
        return draft_end(&draft, false);
    return draft_end(&draft, written) || log_write_failure(&job->log, job->target);
}
