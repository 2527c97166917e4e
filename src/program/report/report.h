/* --report. Each page is written out as it comes, so a report costs no memory for the pages before.
 * docs/report.md describes both formats. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "program/files/output.h"
#include "program/report/totals.h"
#include "program/request/request.h"

typedef struct {
    Output output; /* Its stream is NULL if this report is not wanted. */

    /* For JSON. */
    size_t pages;
    FILE *others;   /* Entries for files that are not pages, put aside until the end. */
    bool is_spoilt; /* There was nowhere to put them. */

    /* For HTML. */
    size_t quoted_repairs, quoted_findings, quoted_alts; /* Events listed with their lines. */
    size_t copied[VERDICT_COUNT];                        /* Bytes of the pages that it holds. */
    Path folder; /* Where it is, resolved; empty if that is not known. */
} Report;

/* All zeros is none. */
typedef struct {
    Report of[REPORT_FORMATS];
} Reports;

/* Tells the guard where the reports go. */
void reports_guard(Guard *guard, const Request *request);

/* Says why, and returns false, if it cannot. */
bool reports_open(Reports *reports, const Request *request);

/* What logs must keep for the reports, and at least `least`. */
Detail reports_detail(const Reports *reports, Detail least);

void reports_add(Reports *reports, const Job *job);
void reports_finish(Reports *reports, const Totals *totals, Log *log);

/* Discards any report that was not finished. */
void reports_close(Reports *reports);

/* ---- The formats ---- */

typedef struct {
    const char *signature; /* What such a report has near its start. */
    void (*start)(Report *report, const char *path);
    void (*add)(Report *report, const Job *job);
    void (*finish)(Report *report, const Totals *totals);
} ReportWriter;

extern const ReportWriter json_writer, html_writer;

#endif
