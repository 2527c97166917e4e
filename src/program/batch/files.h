/* What a job does to the file system. Each function returns whether it succeeded, and writes a
 * failure to the job's log. */
#ifndef BATCH_FILES_H
#define BATCH_FILES_H

#include "program/batch/run.h"
#include "program/files/input.h"
#include "program/files/temp_file.h"

/* From the job's source to its target. */
bool copy_file(const Run *run, Job *job);
bool copy_link(const Run *run, Job *job);
bool copy_content(int from, int to, Job *job);

/* Renames a finished temporary file to the job's target in the output folder. If the file there may
 * be the user's own work, it is kept as a backup. */
bool move_into_folder(const Run *run, Job *job, TempFile *temp);

bool write_into_folder(const Run *run, Job *job, Slice result);

/* The first is NAME.orig, and the next NAME.orig.2. */
typedef char BackupPath[PATH_MAX + 32];
void name_backup(BackupPath backup, const char *path, size_t number);

/* Puts `result` in the place of the job's target, which holds `source`, and keeps a backup. */
bool replace_source(const Run *run, Job *job, const Input *source, Slice result);

/* Makes the folder `target` with the permissions of `source`, but writable for its owner. An
 * existing folder keeps its permissions, unless `is_new`. A symbolic link there is an error,
 * because writing through it would leave the output folder. Unless `added_mode` is NULL, it gets
 * the permissions that were added, which restore_folder_mode() takes away again. */
bool copy_folder(const char *source, const char *target, bool is_new, mode_t *added_mode, Log *log);
bool restore_folder_mode(Job *job);

/* ---- Stamps ---- */

/* A file's content does not show whether it is an earlier result or the user's own work: the user's
 * page may be XHTML just like ours. So each result gets a stamp: a checksum of its content, in an
 * extended attribute. */

/* Marks a finished temporary file as a result. Some file systems keep no stamps. */
void stamp(const TempFile *temp);

/* Whether the file was once a result. It may have been edited since. */
bool has_stamp(const char *path);

/* Whether the file is a result, and nobody has edited it. */
bool has_valid_stamp(const char *path);

#endif
