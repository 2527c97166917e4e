#include "program/report/report.h"

/* It changes only when a field is removed or changes its meaning. */
enum { FORMAT_VERSION = 1 };

static void start(Report *report) {
    fprintf(report->output.stream,
            "{\"format\":\"unsoup-report\",\"version\":%d,\"unsoup\":\"%s\",\n\"pages\":[",
            FORMAT_VERSION, unsoup_version());
}

static void put_event(FILE *out, const Message *message, bool is_first) {
    fputs(is_first ? "\n  " : ",\n  ", out);
    start_rule_object(out, message->rule);
    if (message->file)
        put_optional(out, "file", message->file);
    put_position(out, "line", message->line);
    put_position(out, "column", message->column);
    fputs(",\"message\":", out);
    put_string(out, slice_of(message->text));
    putc('}', out);
}

static void put_entry(FILE *out, const Job *job, bool is_first) {
    fputs(is_first ? "\n{" : ",\n{", out);
    put_job_members(out, job);
    if (job->kind == JOB_PAGE)
        put_causes(out, job, true);
    fputs(",\"events\":[", out);
    for (size_t i = 0; i < job->log.messages.count; i++)
        put_event(out, &job->log.messages.items[i], i == 0);
    fputs("]}", out);
}

static void add(Report *report, const Job *job) {
    if (job->kind == JOB_PAGE) {
        put_entry(report->output.stream, job, report->pages++ == 0);
        return;
    }
    bool is_first = !report->others;
    if (is_first)
        report->others = tmpfile();
    if (report->others)
        put_entry(report->others, job, is_first);
    else
        report->has_failed = true;
}

static void finish(Report *report, const Totals *totals) {
    FILE *out = report->output.stream;
    fputs("],\n\"other_files\":[", out);
    if (report->others && !put_spool(out, report->others))
        report->has_failed = true;
    fputs("],\n\"totals\":", out);
    put_totals(out, totals);
    fputs("}\n", out);
}

const ReportWriter json_writer = {start, add, finish, NULL};
