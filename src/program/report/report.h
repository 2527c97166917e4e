/* --report. Each page is written out as it comes, so a report costs no memory for the pages before.
 * docs/report.md describes both formats. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "program/files/output.h"
#include "program/report/totals.h"
#include "program/request/request.h"

typedef struct ReportWriter ReportWriter;

typedef struct {
    Output output; /* Its stream is NULL if this report is not wanted. */
    const ReportWriter *writer;
    Slice page_end; /* What follows {{data}} in the writer's page. */

    /* Used by the JSON report. */
    size_t pages;
    FILE *others;    /* A temporary file with the entries for "other_files". */
    bool has_failed; /* That temporary file failed. */

    /* Used by the HTML report. */
    size_t quoted_repairs, quoted_others, quoted_alts; /* Events listed with their lines. */
    size_t copied[VERDICT_COUNT];                      /* Bytes of the pages that it holds. */
    size_t pictured; /* For `unsoup verify`: the pages with screenshots. */
    Path folder;     /* The report's folder, resolved; empty if unknown. */

    /* Used by `unsoup lint`. */
    size_t results;
    bool has_colour;
} Report;

/* Tells the guard where the reports go. */
void reports_guard(Guard *guard, const Request *request);

/* Both arrays have one item for each format. `reports` starts as all zeros. */
bool reports_open(Report *reports, const ReportWriter *const *writers, const Request *request,
                  Log *log);

void reports_add(Report *reports, const Job *job);
void reports_finish(Report *reports, const Totals *totals, Log *log);

/* Discards any report that was not finished. */
void reports_close(Report *reports);

/* ---- The formats ---- */

struct ReportWriter {
    void (*start)(Report *report);
    void (*add)(Report *report, const Job *job);
    void (*finish)(Report *report, const Totals *totals);
    const char *page; /* An embedded HTML file, or NULL. The above write at its {{data}}. */
};

extern const ReportWriter json_writer, html_writer, *const conversion_writers[REPORT_FORMATS];

/* ---- The HTML report's views of a page, before and after ---- */

/* Copies into the job's log the source or result, if a browser could not open it from a file. */
void views_keep(Job *job, Slice source, Slice result);

/* Writes the JSON members "before" and "after". */
void put_views(Report *report, const Job *job);

/* ---- fields.c: the pieces of JSON that reports are made of ---- */

/* A JSON string, and the same without its quotes. */
void put_string(FILE *out, Slice text);
void put_escaped(FILE *out, Slice text);

void put_hex(FILE *out, Slice bytes);

/* Writes %XX for each byte that is not a letter, a digit or in `plain`. */
void put_percent_encoded(FILE *out, const char *path, const char *plain);

/* These write a comma and a member of an object. Its value is null for "" and for 0. */
void put_optional(FILE *out, const char *name, const char *text);
void put_position(FILE *out, const char *name, size_t number);

/* The members that say which file a job was about, and how it went. */
void put_job_members(FILE *out, const Job *job);

/* Writes a comma and the member "causes": the reasons for a page's verdict. */
void put_causes(FILE *out, const Job *job, bool with_repeats);

/* Opens an object, and writes its members "kind" and "rule". */
void start_rule_object(FILE *out, const RuleCount *rule);

void put_totals(FILE *out, const Totals *totals);

#endif
