/* One file's share of a run. Jobs run on any thread, and touch nothing but their own files. */
#ifndef BATCH_JOB_H
#define BATCH_JOB_H

#include "cli/batch/earlier.h"
#include "cli/request.h"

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
    EarlierRun earlier_run;
} Work;

typedef enum {
    JOB_NONE, /* There is only the log to tell. */
    JOB_PAGE,
    JOB_COPY,
    JOB_LINK,
    JOB_SEAL /* A read-only folder gets its permissions, after everything in it is written. */
} JobKind;

typedef enum { NOT_CONVERTED, INVALID, UNCHECKED, VALID, VERDICT_COUNT } Verdict;

typedef struct {
    Verdict verdict;
    bool is_written; /* The target holds the result, or the copy. */
    char encoding[32], doctype[16];
} Outcome;

typedef struct {
    JobKind kind;
    Reading reading;
    mode_t seal; /* For JOB_SEAL: the permissions to take away. */
    Outcome outcome;
    Log log;
    Path source, target;
} Job;

/* Does nothing for a job whose log already holds a failure. */
void job_run(const Work *work, Job *job);

#endif
