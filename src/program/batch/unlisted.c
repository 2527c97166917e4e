#include "program/batch/unlisted.h"

#include "program/batch/sheets.h"

#include <stdlib.h>

typedef struct {
    Sheets *sheets;
    Job *job;
} Addition;

static void keep_job(void *context) {
    const Addition *addition = context;
    VECTOR_PUSH(&addition->sheets->arena, addition->sheets->unlisted, addition->job);
}

/* The check of the plan did not see this job, so the guard is asked now. */
static void run(const Work *work, Job *job) {
    Plan plan = {.work = work, .output = work->sheets->plan_output};
    plan_listed(&plan, job);
    if (plan.output && guard_knows(work->guard, job->target))
        log_error(&job->log, EXIT_TROUBLE, "write", "not mended: the run has another use for '%s'",
                  job->target);
    else if (!sheets_is_pinned(work->sheets, job))
        log_note(&job->log, "unlisted-sheet", "mended too, since a listed page links to it");
    job_run(work, job);
}

void publish_unlisted_sheet(const Work *work, const Root *root, const char *path) {
    Sheets *sheets = work->sheets;
    Path source;
    pthread_mutex_lock(&sheets->lock);
    if (sheets_claim(sheets, root, path, source)) {
        Job *job = calloc(1, sizeof *job);
        if (job && arena_try(&sheets->arena, keep_job, &(Addition){sheets, job}) == UNSOUP_OK) {
            job->reading = READ_LISTED;
            job->log.detail = KEEP_ALL;
            path_copy(job->source, source);
            run(work, job);
            sheets_note_failure(sheets, job);
        } else {
            free(job);
            sheets->is_out_of_memory = true;
        }
    }
    pthread_mutex_unlock(&sheets->lock);
}

static int by_source(const void *a, const void *b) {
    return strcmp((*(Job *const *)a)->source, (*(Job *const *)b)->source);
}

void hand_over_unlisted_sheets(const Work *work, Receiver receiver) {
    Sheets *sheets = work->sheets;
    if (sheets->unlisted.count)
        qsort(sheets->unlisted.items, sheets->unlisted.count, sizeof(Job *), by_source);
    for (size_t i = 0; i < sheets->unlisted.count; i++) {
        Job *job = sheets->unlisted.items[i];
        receiver.receive(job, receiver.context);
        log_free(&job->log);
        free(job);
    }
}
