/* Replacing a file that may be the user's work. Its old content is on the disk at every moment,
 * even after a crash. */
#define _DEFAULT_SOURCE /* For flock(). */

#include "program/batch/files.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

/* Held while a file is backed up and replaced, since two jobs may have one target. */
static pthread_mutex_t replacing = PTHREAD_MUTEX_INITIALIZER;

/* Calls fsync() on the file's folder. It is no error if the folder is unreadable, or if the file
 * system cannot do that. */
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
    TempFile temp;
    bool copied =
        temp_file_start_like(&temp, backup, job->target) &&
        temp_file_end(&temp, copy_content(old, temp.descriptor, job) && temp_file_flush(&temp));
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

/* Uses the first of NAME.orig, NAME.orig.2 and so on that is free. It skips a name that also exists
 * beside the source, because that file will be copied here. */
static bool back_up(const Run *run, Job *job, BackupPath backup) {
    for (size_t number = 1;; number++) {
        struct stat status;
        name_backup(backup, job->source, number);
        bool is_wanted = run->destination == TO_FOLDER && lstat(backup, &status) == 0;
        name_backup(backup, job->target, number);
        if (is_wanted || guard_knows(run->guard, backup))
            continue;
        if (make_backup(job, backup))
            return true;
        if (errno != EEXIST)
            return log_write_failure(&job->log, backup);
    }
}

static bool replace_with_backup(const Run *run, Job *job, TempFile *temp, BackupPath backup) {
    if (!back_up(run, job, backup))
        return temp_file_end(temp, false);
    return (temp_file_end(temp, flush_folder(backup)) && flush_folder(job->target)) ||
           log_write_failure(&job->log, job->target);
}

static bool are_equal_files(const char *one, const char *other) {
    FILE *files[] = {fopen(one, "r"), fopen(other, "r")};
    bool are_equal = files[0] && files[1];
    for (int byte = 0; are_equal && byte != EOF;) {
        byte = getc_unlocked(files[0]);
        are_equal = byte == getc_unlocked(files[1]);
    }
    are_equal = are_equal && !ferror(files[0]) && !ferror(files[1]);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i])
            fclose(files[i]);
    return are_equal;
}

static bool are_equal_links(const char *one, const char *other) {
    Path contents[2];
    return read_link(contents[0], one) && read_link(contents[1], other) &&
           strcmp(contents[0], contents[1]) == 0;
}

/* Whether the rename would replace something that may be the user's work. */
static bool needs_backup(const Run *run, const Job *job, const TempFile *temp) {
    struct stat old;
    if (lstat(job->target, &old) != 0)
        return errno != ENOENT;
    if (S_ISDIR(old.st_mode) || has_valid_stamp(job->target)) /* No rename replaces a folder. */
        return false;
    if (temp->descriptor < 0 || !S_ISREG(old.st_mode))
        return !are_equal_links(job->target, temp->temp_path);
    /* An exact copy of the source needs no backup, unless the output folder is among the sources:
     * there the copy is a page of the site too. */
    bool may_be_copy = job->kind == JOB_SHEET || !run->guard->is_among_sources;
    return !are_equal_files(job->target, temp->temp_path) &&
           !(may_be_copy && are_equal_files(job->target, job->source));
}

bool move_into_folder(const Run *run, Job *job, TempFile *temp) {
    stamp(temp);
    if (!needs_backup(run, job, temp))
        return temp_file_end(temp, true) || log_write_failure(&job->log, job->target);
    BackupPath backup;
    pthread_mutex_lock(&replacing);
    bool is_moved = replace_with_backup(run, job, temp, backup);
    pthread_mutex_unlock(&replacing);
    if (is_moved)
        log_note(&job->log, BACKUP_RULE,
                 "the output file existed and may be your own work, so it is kept as '%s'", backup);
    return is_moved;
}

bool write_into_folder(const Run *run, Job *job, Slice result) {
    TempFile temp;
    if (!temp_file_start(&temp, job->target, job->source))
        return log_write_failure(&job->log, job->target);
    if (!write_all(temp.descriptor, result))
        return temp_file_end(&temp, false) || log_write_failure(&job->log, job->target);
    return move_into_folder(run, job, &temp);
}

/* Several processes may try to mend the same style sheet. Closing the descriptor ends the lock. */
static int lock_sheet(const Job *job) {
    int descriptor = job->kind == JOB_SHEET ? open(job->target, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor >= 0)
        flock(descriptor, LOCK_EX);
    return descriptor;
}

bool replace_source(const Run *run, Job *job, const Input *source, Slice result) {
    if (slice_equals(result, input_bytes(source)))
        return true;
    TempFile temp;
    if (!temp_file_start(&temp, job->target, NULL))
        return log_write_failure(&job->log, job->target);
    if (!write_all(temp.descriptor, result) || !temp_file_flush(&temp))
        return temp_file_end(&temp, false) || log_write_failure(&job->log, job->target);
    BackupPath backup;
    struct stat status;
    pthread_mutex_lock(&replacing);
    int lock = lock_sheet(job);
    /* A file that is named twice may have been replaced by another job. */
    bool is_done = stat(job->target, &status) == 0 && !is_same_inode(&status, &source->status);
    if (is_done) {
        temp_file_end(&temp, false);
        log_note(&job->log, "replaced", "not written: the file was replaced after unsoup read it");
    } else {
        is_done = replace_with_backup(run, job, &temp, backup);
    }
    if (lock >= 0)
        close(lock);
    pthread_mutex_unlock(&replacing);
    return is_done;
}
