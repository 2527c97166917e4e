/* Which style sheets a run publishes mended. A page must know that as it reads one, since it takes
 * into itself what any other sheet lacks. Paths here are resolved, unless they are a job's. */
#ifndef BATCH_SHEETS_H
#define BATCH_SHEETS_H

#include "batch/job.h"
#include "batch/root.h"

#include <pthread.h>

typedef struct Sheets {
    const Work *work;
    Path here, output;       /* The current folder, and the output folder if there is one. */
    bool writes_other_files; /* Than pages. */
    Map operands;            /* The folders and sheets among them. */
    Map pinned;              /* Those that must stay as they are. */

    pthread_mutex_t lock; /* For what follows, while jobs run. */
    Map planned;          /* Under --files-from: the sheets that have a job, or will get one. */
    VECTOR(const char *) unlisted; /* The sources of those that will. */
    bool is_out_of_memory;
    Arena arena;
} Sheets;

void sheets_start(Sheets *sheets, const Work *work);
void sheets_free(Sheets *sheets);

/* Whether a file of this name gets a JOB_SHEET. */
bool is_sheet_to_mend(const Request *request, const char *path);

/* Whether the run may write there, so that what a page found would depend on the order of jobs. */
bool sheets_may_be_written(const Sheets *sheets, const Root *root, const char *path);

/* Whether readers find a mended sheet at `address`, a path in the root that leads to `path`. */
bool sheets_will_mend(const Sheets *sheets, const Root *root, const char *address,
                      const char *path);

/* These two are for the survey. */
void sheets_note_job(Sheets *sheets, const Job *job);
void sheets_pin(Sheets *sheets, const char *path);

bool sheets_is_pinned(const Sheets *sheets, const Job *job);

/* Adds to `unlisted` a sheet that needs mending and has no job. */
void sheets_require(Sheets *sheets, const Root *root, const char *path);

/* Puts `unlisted` in an order that does not depend on threads. */
void sheets_sort(Sheets *sheets);

#endif
