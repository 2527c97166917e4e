/* Linked in place of program/report/json.c and program/lint/text.c. The list of pages needs only a
 * verdict and two counts for each, and a large site has millions of events. So the JSON report and
 * lint's default format are short here: a JSON array with an entry for each file. */
#include "program/lint/lint.h"

static void start(Report *report) {
    putc('[', report->output.stream);
}

static const char *why_not_a_page(const Log *log) {
    for (size_t i = 0; i < log->messages.count; i++)
        if (strcmp(log->messages.items[i].rule->name, NOT_A_PAGE_RULE) == 0)
            return log->messages.items[i].text;
    return "";
}

static void add_verdict(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    fputs(report->pages++ ? ",\n{" : "{", out);
    put_job_members(out, job);
    put_causes(out, job, false);
    put_optional(out, "not_a_page", why_not_a_page(&job->log));
    putc('}', out);
}

static void add_counts(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    fputs(report->pages++ ? ",\n{\"source\":" : "{\"source\":", out);
    put_string(out, slice_of(job->source));
    fprintf(out, ",\"errors\":%zu,\"warnings\":%zu}", tally_events(&job->log.tally, UNSOUP_ERROR),
            tally_events(&job->log.tally, UNSOUP_NOTE));
}

static void finish(Report *report, const Totals *totals) {
    (void)totals;
    putc(']', report->output.stream);
}

const ReportWriter json_writer = {start, add_verdict, finish, NULL};
const ReportWriter lint_text_writer = {start, add_counts, finish, NULL};
const ReportWriter lint_lines_writer = {start, add_counts, finish, NULL};
