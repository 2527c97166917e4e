/* The totals of a run, summed over all its files. */
#ifndef REPORT_TOTALS_H
#define REPORT_TOTALS_H

#include "program/report/job.h"

typedef struct {
    bool is_under_strict; /* Set this before the first job. */
    size_t pages;
    size_t validities[VALIDITY_COUNT];
    size_t verdicts[VERDICT_COUNT];
    size_t kept_by_any; /* Pages to review where every cause suggests another --doctype. */
    size_t unwritten;   /* Pages that were converted, but whose result was not written. */
    size_t pages_with_losses;
    size_t mended; /* Style sheets. */
    size_t copied; /* Other files, and links. */
    size_t not_pages;
    VECTOR(Hint) hints; /* Each path once. */
    Map hinted_paths;
    Tally tally;
    Arena arena;
} Totals;

/* Returns false if memory is short. */
bool totals_add(Totals *totals, const Job *job);

#endif
