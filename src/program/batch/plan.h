/* Turns operands, folders and the list into jobs, one at a time and always in the same order.
 * It makes each output folder before the jobs that write there. */
#ifndef BATCH_PLAN_H
#define BATCH_PLAN_H

#include "program/batch/job.h"
#include "program/batch/list.h"
#include "program/batch/walk.h"

/* Style sheets are written before the pages, which must know whether that worked. */
typedef enum { PHASE_ALL, PHASE_SHEETS, PHASE_REST } Phase;

typedef struct {
    Phase phase;
    const Work *work;
    const char *output; /* The output folder, if there is one. */
    Path resolved_output;
    bool output_is_ours; /* This run made it, and so may set its permissions. */
    bool is_rehearsal;   /* No folder is made. */
    size_t operands_done;

    Walk walk;
    const char *tree; /* The operand that is being walked. */
    Path tree_target;

    List list;
    bool has_listed_output, is_list_done;
    Path ready_folder; /* The folder of the last listed file. Its target exists. */
} Plan;

/* These two say why, and return false, if they cannot. Opening writes nothing. */
bool plan_open(Plan *plan, const Work *work);
bool plan_make_output(Plan *plan);

/* Tells the guard of every source and target. Returns the number of pages. */
size_t plan_survey(const Plan *plan, Guard *guard);

/* Fills in a job of kind JOB_NONE that has an empty log. Returns false when there are no more. */
bool plan_next(Plan *plan, Job *job);

/* Goes back to the first job. */
void plan_restart(Plan *plan, Phase phase);

void plan_end(Plan *plan);

/* ---- For plan.c, listed.c and unlisted.c ---- */

/* Settles the kind of a job for anything but a folder. */
void plan_file(const Plan *plan, Job *job, Found found);

/* Says that the job's source is passed over, since it belongs to a tool such as Git. */
void note_tool_data(Job *job);

/* Whether a listed path is to be passed over, as the output folder or a result in it. */
bool is_listed_output(Plan *plan, const char *source);

/* Fills in a job whose source came from the list. */
void plan_listed(Plan *plan, Job *job);

#endif
