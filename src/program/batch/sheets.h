/* Which style sheets a run publishes mended. A page must know that as it reads one, since it takes
 * into itself what any other sheet lacks. Paths here are resolved, unless they are a job's. */
#ifndef BATCH_SHEETS_H
#define BATCH_SHEETS_H

#include "program/batch/job.h"
#include "program/batch/root.h"

#include <pthread.h>

typedef struct Sheets {
    const Work *work;
    Path here, output;       /* The current folder, and the output folder if there is one. */
    const char *plan_output; /* The output folder as the plan spells it. */
    bool are_mended;         /* Whether this run mends sheets at all. */
    bool writes_other_files; /* Than pages. */
    size_t job_count;
    Map operands; /* The folders and sheets among them. */
    Map pinned;   /* Those that must stay as they are. */

    pthread_mutex_t lock;   /* For what follows, while jobs run. */
    Map planned;            /* Under --files-from: the sheets that have a job. */
    VECTOR(Job *) unlisted; /* The jobs of those that the list leaves out. */
    Map failed;             /* Sheets and folders that could not be written. */
    bool is_out_of_memory;
    Arena arena;
} Sheets;

void sheets_start(Sheets *sheets, const Work *work);
void sheets_free(Sheets *sheets);

/* What follows the folder operand that holds the file, or else the current folder. */
const char *sheets_inner_path(const Sheets *sheets, const char *path);

/* Whether the run may write there, so that what a page found would depend on the order of jobs. */
bool sheets_may_be_written(const Sheets *sheets, const Root *root, const char *path);

/* Whether readers find a mended sheet at `address`, a path in the root that leads to `path`. */
bool sheets_will_mend(const Sheets *sheets, const Root *root, const char *address,
                      const char *path);

/* These two are for the survey. */
void sheets_note_job(Sheets *sheets, const Job *job);
void sheets_pin(Sheets *sheets, const char *path);

bool sheets_is_pinned(const Sheets *sheets, const Job *job);

/* If the sheet has no job yet, counts it as planned, and gives the name that a list would have for
 * it. The caller holds the lock. */
bool sheets_claim(Sheets *sheets, const Root *root, const char *path, Path source);

/* Remembers the job's source if the job has failed. No other thread may use `sheets` meanwhile. */
void sheets_note_failure(Sheets *sheets, const Job *job);

/* Whether the sheet, or a folder that holds it, could not be written. */
bool sheets_has_failed(Sheets *sheets, const char *path);

#endif
