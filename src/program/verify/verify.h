/* What the parts of `unsoup verify` share. */
#ifndef VERIFY_VERIFY_H
#define VERIFY_VERIFY_H

#include "program/batch/run.h"
#include "program/report/report.h"
#include "program/verify/browser.h"

/* What the jobs of a run share. A job borrows a browser, and starts one if none is idle. */
typedef struct {
    Run run; /* It comes first, so that a job can get from it to the rest. */
    Folders folders;
    const char *result; /* The second operand. */
    const char *program;
    Path temp_folder;
    pthread_mutex_t lock;
    Browser *idle;
} Verifier;

/* Makes the temporary folder, and starts the first browser. On failure the log says why. */
bool verifier_start(Verifier *verifier, Log *log);
void verifier_stop(Verifier *verifier);

/* Sets the job's `comparison`, unless it is not a page, or its log has an error. */
void verify_page(const Run *run, Job *job);

/* In the totals, a page that is unsure counts as one to review, and one that differs as failed. */
Verdict comparison_verdict(const json_t *comparison);

extern const ReportWriter *const verify_writers[REPORT_FORMATS];

/* Prints the page's line on standard output. */
void print_comparison(const Job *job);

#endif
