/* Finds the files for which the summary suggests --include or --exclude. */
#ifndef BATCH_HINTS_H
#define BATCH_HINTS_H

#include "program/batch/job.h"
#include "program/files/input.h"

/* For a file that is copied because of its name: suggests --include if it holds plain HTML. */
void hint_at_html(const Work *work, Job *job);

/* Suggests --exclude for each file that the server includes in this one. */
void hint_at_included_files(const Work *work, Job *job, const Input *source);

/* Before any job runs: marks those same files as ones that must stay as they are. */
void pin_included_files(const Work *work, Job *job, const Input *source);

#endif
