/* Runs a plan's jobs on several threads, and hands them over in the plan's order. */
#ifndef BATCH_POOL_H
#define BATCH_POOL_H

#include "program/batch/plan.h"

/* No two of these calls run at once. */
typedef struct {
    void (*start_log)(Log *log, void *context);
    bool (*receive)(Job *job, void *context); /* After false, no further job is started. */
    void *context;
} Receiver;

/* `threads` counts the caller's own; 0 asks for one on each core. Returns false, having done
 * nothing, if memory is short. */
bool pool_run(Plan *plan, size_t threads, Receiver receiver);

#endif
