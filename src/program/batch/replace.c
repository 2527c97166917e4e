/* Replacing a file of the user's. At every moment, a crash included, its bytes are whole on the
 * disk. */
#define _DEFAULT_SOURCE /* For flock(). */

#include "program/batch/files.h"
#include "program/batch/stamp.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

/* Held while a file is backed up and replaced, since two jobs may have one target. */
static pthread_mutex_t replacing = PTHREAD_MUTEX_INITIALIZER;

/* A folder that cannot be read cannot be flushed, and some file systems flush none. */
static bool flush_folder(const char *file) {
    Path path;
    path_join(path, path_folder(file), SLICE("."));
    int folder = open(path, O_RDONLY | O_CLOEXEC);
    if (folder < 0)
        return errno == EACCES;
    bool flushed = fsync(folder) == 0 || errno == EINVAL;
    close(folder);
    return flushed;
}

static bool copy_to_backup(Job *job, const char *backup) {
    int old = open(job->target, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    if (old < 0)
        return false;
    Draft draft;
    bool copied =
        draft_start_like(&draft, backup, job->target) &&
        draft_end(&draft, copy_content(old, draft.descriptor, job) && draft_flush(&draft));
    close(old);
    return copied;
}

/* Fails with EEXIST rather than overwrite. Without hard links, it makes a copy. */
static bool make_backup(Job *job, const char *backup) {
    if (linkat(AT_FDCWD, job->target, AT_FDCWD, backup, 0) == 0)
        return true;
    int reserved = open(backup, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR);
    if (reserved < 0)
        return false;
    close(reserved);
    if (copy_to_backup(job, backup))
        return true;
    int cause = errno;
    unlink(backup);
    errno = cause;
    return false;
}

void name_backup(BackupPath backup, const char *path, size_t number) {
    snprintf(backup, sizeof(BackupPath), number == 1 ? "%s.orig" : "%s.orig.%zu", path, number);
}

/* Takes the first of NAME.orig, NAME.orig.2 and so on that is free, and that no copy of a file
 * beside the source will want. */
static bool back_up(const Work *work, Job *job, BackupPath backup) {
    for (size_t number = 1;; number++) {
        struct stat status;
        name_backup(backup, job->source, number);
        bool is_wanted = work->destination == TO_FOLDER && lstat(backup, &status) == 0;
        name_backup(backup, job->target, number);
        if (is_wanted || guard_knows(work->guard, backup))
            continue;
        if (make_backup(job, backup))
            return true;
        if (errno != EEXIST)
            return log_write_failure(&job->log, backup);
    }
}

static bool replace_with_backup(const Work *work, Job *job, Draft *draft, BackupPath backup) {
    if (!back_up(work, job, backup))
        return draft_end(draft, false);
    return (draft_end(draft, flush_folder(backup)) && flush_folder(job->target)) ||
           log_write_failure(&job->log, job->target);
}

static bool have_same_bytes(FILE *one, FILE *other) {
    char blocks[2][BUFSIZ];
    Slice read[2];
    do {
        read[0] = (Slice){blocks[0], fread(blocks[0], 1, BUFSIZ, one)};
        read[1] = (Slice){blocks[1], fread(blocks[1], 1, BUFSIZ, other)};
    } while (read[0].length && slice_equals(read[0], read[1]));
    return !read[0].length && !read[1].length && !ferror(one) && !ferror(other);
}

static bool are_equal_files(const char *one, const char *other) {
    FILE *files[] = {fopen(one, "r"), fopen(other, "r")};
    bool are_equal = files[0] && files[1] && have_same_bytes(files[0], files[1]);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i])
            fclose(files[i]);
    return are_equal;
}

static bool are_equal_links(const char *one, const char *other) {
    Path contents[2];
    return path_of_link(contents[0], one) && path_of_link(contents[1], other) &&
           strcmp(contents[0], contents[1]) == 0;
}

/* Whether the draft would replace something that may be the user's work. */
static bool needs_backup(const Work *work, const Job *job, const Draft *draft) {
    struct stat old;
    if (lstat(job->target, &old) != 0)
        return errno != ENOENT;
    if (S_ISDIR(old.st_mode) || has_valid_stamp(job->target)) /* No rename replaces a folder. */
        return false;
    if (draft->descriptor < 0 || !S_ISREG(old.st_mode))
        return !are_equal_links(job->target, draft->temporary);
    /* A copy of the source holds nothing new. But a page among the sources is a page of the site in
     * its own right, even if it equals another. */
    bool may_be_copy = job->kind == JOB_SHEET || !work->guard->is_among_sources;
    return !are_equal_files(job->target, draft->temporary) &&
           !(may_be_copy && are_equal_files(job->target, job->source));
}

bool deliver(const Work *work, Job *job, Draft *draft) {
    stamp(draft);
    if (!needs_backup(work, job, draft))
        return draft_end(draft, true) || log_write_failure(&job->log, job->target);
    BackupPath backup;
    pthread_mutex_lock(&replacing);
    bool is_delivered = replace_with_backup(work, job, draft, backup);
    pthread_mutex_unlock(&replacing);
    if (is_delivered)
        log_note(&job->log, BACKUP_RULE,
                 "the file that was in its place may be your own work, and is kept as '%s'",
                 backup);
    return is_delivered;
}

/* Several processes may set about mending one sheet. Closing the descriptor ends the lock. */
static int lock_sheet(const Job *job) {
    int descriptor = job->kind == JOB_SHEET ? open(job->target, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor >= 0)
        flock(descriptor, LOCK_EX);
    return descriptor;
}

bool replace_source(const Work *work, Job *job, const Input *source, Slice result) {
    if (slice_equals(result, input_bytes(source)))
        return true;
    Draft draft;
    if (!draft_start(&draft, job->target, NULL))
        return log_write_failure(&job->log, job->target);
    if (!write_all(draft.descriptor, result) || !draft_flush(&draft))
        return draft_end(&draft, false) || log_write_failure(&job->log, job->target);
    BackupPath backup;
    struct stat status;
    pthread_mutex_lock(&replacing);
    int lock = lock_sheet(job);
    /* A file that is named twice may have been replaced by another job. */
    bool is_done = stat(job->target, &status) == 0 && !is_same_inode(&status, &source->status);
    if (is_done) {
        draft_end(&draft, false);
        log_note(&job->log, "replaced", "left alone: it was replaced after it was read");
    } else {
        is_done = replace_with_backup(work, job, &draft, backup);
    }
    if (lock >= 0)
        close(lock);
    pthread_mutex_unlock(&replacing);
    return is_done;
}
