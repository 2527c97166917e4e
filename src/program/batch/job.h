/* Doing a job. Jobs run on any thread, and touch nothing but their own files. */
#ifndef BATCH_JOB_H
#define BATCH_JOB_H

#include "program/batch/root.h"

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
} Work;

/* Does nothing for a job whose log already holds a failure. */
void job_run(const Work *work, Job *job);

/* Whether a job for this file, which is inside `root`, would convert it. It writes nothing. */
bool job_would_convert(const Work *work, const char *file, const Root *root);

/* Before any job runs: if this page will stay as it is, and has the hash of a sheet that would be
 * mended, pins its sheets. Under --in-place it also pins the files that the page includes. */
void job_pin_sheets(const Work *work, Job *job);

#endif
