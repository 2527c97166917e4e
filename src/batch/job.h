/* Doing a job. Jobs run on any thread, and touch nothing but their own files. */
#ifndef BATCH_JOB_H
#define BATCH_JOB_H

#include "report/job.h"
#include "request/request.h"

typedef enum {
    TO_OUTPUT, /* One page, to standard output or the file that -o names. */
    TO_FOLDER,
    IN_PLACE
} Destination;

/* What the jobs of a run have in common. */
typedef struct {
    const Request *request;
    unsoup_converter *converter;
    Destination destination;
    const Guard *guard;
    struct Sheets *sheets;
    struct Sites *sites;
    struct Forecast *forecast; /* NULL if none is wanted. */
} Work;

/* Does nothing for a job whose log already holds a failure. */
void job_run(const Work *work, Job *job);

/* Under --in-place, before any job runs: if this page will be left alone, and has the hash of a
 * sheet that would be mended, pins its sheets. */
void job_pin_sheets(const Work *work, Job *job);

#endif
