/* One file's share of a run, and what came of it. */
#ifndef REPORT_JOB_H
#define REPORT_JOB_H

#include "files/guard.h"
#include "messages/log.h"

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

#endif
