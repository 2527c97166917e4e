/* Turns operands, folders and the list into jobs, one at a time and always in the same order.
 * It makes each output folder before the jobs that write there. */
#ifndef BATCH_PLAN_H
#define BATCH_PLAN_H

#include "cli/batch/job.h"
#include "cli/batch/list.h"
#include "cli/batch/walk.h"

typedef struct {
    const Work *work;
    const char *output;  /* The output folder, if there is one. */
    bool output_is_ours; /* This run made it, and so may set its permissions. */
    size_t operands_done;

    Walk walk;
    const char *tree; /* The operand that is being walked. */
    Path tree_target;

    List list;
    Path ready_folder; /* The folder of the last listed file. Its target exists. */
} Plan;

/* Opens the list and makes the output folder. Says why, and returns false, if it cannot. */
bool plan_start(Plan *plan, const Work *work);

/* Fills in a job of kind JOB_NONE that has an empty log. Returns false when there are no more. */
bool plan_next(Plan *plan, Job *job);

/* Counts the pages without doing anything. It is 0 for a list, which can be read only once. */
size_t plan_count_pages(const Plan *plan);

void plan_end(Plan *plan);

/* ---- For plan.c and listed.c ---- */

/* Settles the kind of a job for anything but a folder. */
void plan_file(const Plan *plan, Job *job, Found found);

/* Fails, before anything is written, if a listed file is in the output folder. */
void spare_listed_sources(Plan *plan, Log *log);

/* Fills in a job whose source came from the list. */
void plan_listed(Plan *plan, Job *job);

#endif
