/* The sums of a run, and its closing summary. All zeros is the start. */
#ifndef REPORT_TOTALS_H
#define REPORT_TOTALS_H

#include "report/job.h"

typedef struct {
    size_t pages;
    size_t validities[VALIDITY_COUNT];
    size_t verdicts[VERDICT_COUNT];
    size_t unwritten; /* Pages that were converted, but whose result was not written. */
    size_t pages_with_losses;
    size_t mended; /* Sheets. */
    size_t copied; /* Other files, and links. */
    Tally tally;
    Arena arena;
} Totals;

/* Returns false if memory is short. */
bool totals_add(Totals *totals, const Job *job);

/* Expects the tally to be sorted. */
void totals_print(const Totals *totals, double seconds);

#endif
