/* What a job can do to the file system, beside writing a page. Each returns whether it did it, and
 * tells the job's log of a failure. */
#ifndef BATCH_FILES_H
#define BATCH_FILES_H

#include "cli/batch/job.h"
#include "cli/input.h"

/* From the job's source to its target. */
bool copy_file(Job *job);
bool copy_link(Job *job);

/* Puts `result` in the place of the job's target, which holds `source`, and keeps a backup. */
bool replace_source(Job *job, const Input *source, Slice result);

/* Makes `target` a folder like `source` that its owner can write to. A symbolic link in its place
 * is a failure, since writing through it would leave the output folder. */
bool copy_folder(const char *source, const char *target, Log *log);

/* Gives the job's target, a folder, the exact permissions of its source. */
bool seal_folder(Job *job);

#endif
