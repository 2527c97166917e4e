/* The lines that end a run over many files. */
#ifndef REPORT_SUMMARY_H
#define REPORT_SUMMARY_H

#include "program/report/totals.h"
#include "program/request/request.h"

typedef struct {
    const Request *request;
    const Totals *totals; /* With its tally sorted. */
    double seconds;
    bool has_untold_events;
    bool has_written_reports;
} Summary;

void summary_print(const Summary *summary);

#endif
