/* The lines that end a run over many files. */
#ifndef REPORT_SUMMARY_H
#define REPORT_SUMMARY_H

#include "program/report/totals.h"
#include "program/request/request.h"

typedef struct {
    const Request *request;
    Totals *totals; /* With its tally sorted. The summary's text goes into its arena. */
    double seconds;
    bool has_hidden_events;
    bool has_written_reports;
} Summary;

/* If memory runs out, the summary ends early; the run has not failed. */
void summary_print(Summary *summary);

/* The summary's "Next:" line: the same command with better flags, if there are any. */
void print_next_command(const Summary *summary);

/* After one folder is converted into another: the command that compares the two. */
void print_verify_command(const Summary *summary);

#endif
