/* Linked in place of program/report/json.c. This report is an array with an entry for each file.
 * It leaves out the events, of which a site can have millions. */
#include "program/report/fields.h"
#include "program/report/report.h"

static void start(Report *report) {
    putc('[', report->output.stream);
}

static const char *why_not_a_page(const Log *log) {
    for (size_t i = 0; i < log->messages.count; i++)
        if (strcmp(log->messages.items[i].rule->name, NOT_A_PAGE_RULE) == 0)
            return log->messages.items[i].text;
    return "";
}

static void add(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    fputs(report->pages++ ? ",\n{" : "{", out);
    put_job_members(out, job);
    put_causes(out, job, false);
    put_optional(out, "not_a_page", why_not_a_page(&job->log));
    putc('}', out);
}

static void finish(Report *report, const Totals *totals) {
    (void)totals;
    putc(']', report->output.stream);
}

const ReportWriter json_writer = {start, add, finish};
