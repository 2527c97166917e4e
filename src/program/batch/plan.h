/* Turns operands, folders and the list into jobs, one at a time and always in the same order.
 * It makes each output folder before the jobs that write there. */
#ifndef BATCH_PLAN_H
#define BATCH_PLAN_H

#include "program/batch/list.h"
#include "program/batch/run.h"
#include "program/batch/walk.h"

/* Which jobs a pass through the plan gives. A dry run gives all, and makes no folder. Style sheets
 * are written before the pages, because a page must know whether that worked. */
typedef enum { PHASE_ALL, PHASE_DRY_RUN, PHASE_SHEETS, PHASE_REST } Phase;

typedef struct {
    Phase phase;
    const Run *run;
    Verbosity verbosity; /* For the logs of the jobs. */
    size_t page_count, sheet_count;
    bool output_is_ours; /* This run made the output folder, and may set its permissions. */
    size_t operands_done;

    Walk walk;
    const char *tree; /* The operand that is being walked. */
    Path tree_target;

    List list;
    bool has_listed_output, is_list_done;
    Path ready_folder; /* The folder of the last listed file. Its target exists. */
} Plan;

/* Tells the guard of every source and target, and counts the jobs. Returns false if the guard
 * refuses the run. */
bool plan_preflight(Plan *plan, Guard *guard);

bool plan_make_output(Plan *plan, Log *log);

/* Fills in the next job, whose log the caller frees. Returns false when there are no more. */
bool plan_next(Plan *plan, Job *job);

/* Goes back to the first job. */
void plan_restart(Plan *plan, Phase phase);

/* Runs the jobs on `threads` threads, or for 0 on one for each core. Each finished job goes to
 * `receive`, one at a time and in the plan's order; after that returns false, no job is started.
 * Returns false, having done nothing, if memory runs out. */
typedef bool (*JobReceiver)(Job *job, void *context);
bool pool_run(Plan *plan, size_t threads, JobReceiver receive, void *context);

/* ---- For plan.c, listed.c and sheets.c ---- */

/* Sets the kind of a job, for anything but a folder. */
void plan_file(const Plan *plan, Job *job, Found found);

/* Logs that the job's source is skipped, because it belongs to a tool such as Git. */
void note_tool_data(Job *job);

/* Whether to skip a listed path, because it is the output folder or a result in it. */
bool is_listed_output(Plan *plan, const char *source);

/* Fills in a job whose source came from the list. */
void plan_listed(Plan *plan, Job *job);

#endif
