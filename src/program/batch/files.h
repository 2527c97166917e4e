/* What a job can do to the file system. Each returns whether it did it, and tells the job's log of
 * a failure. */
#ifndef BATCH_FILES_H
#define BATCH_FILES_H

#include "program/batch/job.h"
#include "program/files/draft.h"
#include "program/files/input.h"

/* From the job's source to its target. */
bool copy_file(const Work *work, Job *job);
bool copy_link(const Work *work, Job *job);
bool copy_content(int from, int to, Job *job);

/* Ends a complete draft of the job's target in the output folder. If a file of the user's is there,
 * it is kept as a backup. */
bool deliver(const Work *work, Job *job, Draft *draft);

/* The first is NAME.orig, and the next NAME.orig.2. */
typedef char BackupPath[PATH_MAX + 32];
void name_backup(BackupPath backup, const char *path, size_t number);

/* Puts `result` in the place of the job's target, which holds `source`, and keeps a backup. */
bool replace_source(const Work *work, Job *job, const Input *source, Slice result);

/* Makes `target` a folder like `source` that its owner can write to. One that is there keeps its
 * permissions, unless it `is_new`. A symbolic link in its place is a failure, since writing through
 * it would leave the output folder.
 * Unless `seal` is NULL, it gets the owner's permissions that seal_folder() must take away. */
bool copy_folder(const char *source, const char *target, bool is_new, mode_t *seal, Log *log);
bool seal_folder(Job *job);

#endif
