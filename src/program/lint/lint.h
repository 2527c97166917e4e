/* `unsoup lint`: lists the mistakes in pages. docs/lint.md describes its formats. */
#ifndef LINT_LINT_H
#define LINT_LINT_H

#include "program/batch/run.h"
#include "program/report/report.h"

ExitStatus run_lint(const Request *request);

/* Checks the job's page, and puts its mistakes into the job's log. */
void lint_page(const Run *run, Job *job);

/* For standard output: in full, or one line for each mistake. */
extern const ReportWriter lint_text_writer, lint_lines_writer;
extern const ReportWriter lint_json_writer, lint_sarif_writer, lint_html_writer;

/* Tells the teacher's report of a student's folder, which needs a row even if it has no page. */
void lint_html_add_folder(Report *report, const Job *job);

/* The library sends a warning as a note. */
static inline const char *level_name(const RuleCount *rule) {
    return rule->kind == UNSOUP_ERROR ? "error" : "warning";
}

/* The part of a source line that is shown with a message, in three pieces. */
typedef struct {
    Slice before, marked, after;
    const char *start, *end; /* "…" where the line is cut, and otherwise "". */
} Quote;

Quote quote_of(const Message *message);

/* How many columns of a terminal the text takes. */
size_t columns_of(Slice text);

#endif
