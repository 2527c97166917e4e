/* The sums of a run. All zeros is the start. */
#ifndef REPORT_TOTALS_H
#define REPORT_TOTALS_H

#include "report/job.h"

typedef struct {
    size_t pages;
    size_t validities[VALIDITY_COUNT];
    size_t verdicts[VERDICT_COUNT];
    size_t prospects[PROSPECT_COUNT];
    size_t unwritten; /* Pages that were converted, but whose result was not written. */
    size_t pages_with_losses;
    size_t mended; /* Sheets. */
    size_t copied; /* Other files, and links. */
    Tally tally;
    Arena arena;
} Totals;

/* Returns false if memory is short. */
bool totals_add(Totals *totals, const Job *job);

/* Whether there are pages to review, and the prospect of each is known. */
static inline bool has_forecast(const Totals *totals) {
    size_t known = totals->prospects[PROSPECT_KEPT] + totals->prospects[PROSPECT_NOT_KEPT];
    return known && known == totals->verdicts[VERDICT_REVIEW];
}

#endif
