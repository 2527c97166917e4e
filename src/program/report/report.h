/* --report. Each page is written out as it comes, so a report costs no memory for the pages before.
 * docs/report.md describes both formats. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "program/files/output.h"
#include "program/report/totals.h"
#include "program/request/request.h"

typedef struct {
    Output output; /* Its stream is NULL if this report is not wanted. */

    /* Used by the JSON report. */
    size_t pages;
    FILE *others;    /* A temporary file with the entries for "other_files". */
    bool has_failed; /* That temporary file failed. */

    /* Used by the HTML report. */
    size_t quoted_repairs, quoted_others, quoted_alts; /* Events listed with their lines. */
    size_t copied[VERDICT_COUNT];                      /* Bytes of the pages that it holds. */
    Path folder; /* The report's folder, resolved; empty if unknown. */
} Report;

/* Tells the guard where the reports go. */
void reports_guard(Guard *guard, const Request *request);

/* `reports` is an array with one for each format, and starts as all zeros. */
bool reports_open(Report *reports, const Request *request, Log *log);

void reports_add(Report *reports, const Job *job);
void reports_finish(Report *reports, const Totals *totals, Log *log);

/* Discards any report that was not finished. */
void reports_close(Report *reports);

/* ---- The formats ---- */

typedef struct {
    const char *signature; /* Text near the start, by which we know an earlier report. */
    void (*start)(Report *report);
    void (*add)(Report *report, const Job *job);
    void (*finish)(Report *report, const Totals *totals);
} ReportWriter;

extern const ReportWriter json_writer, html_writer;

/* ---- The HTML report's views of a page, before and after ---- */

/* Copies into the job's log the source or result, if a browser could not open it from a file. */
void views_keep(Job *job, Slice source, Slice result);

/* Writes the JSON members "before" and "after". */
void put_views(Report *report, const Job *job);

#endif
