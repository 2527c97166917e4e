/* The lines that end a run over many files. */
#ifndef REPORT_SUMMARY_H
#define REPORT_SUMMARY_H

#include "report/totals.h"
#include "request/request.h"

typedef struct {
    const Request *request;
    const Totals *totals; /* With its tally sorted. */
    double seconds;
    bool has_untold_events;
    bool has_written_reports;
} Summary;

void summary_print(const Summary *summary);

#endif
