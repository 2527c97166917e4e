#include "report/fields.h"
#include "report/report.h"

#define SIGNATURE "\"format\":\"unsoup-report\""

/* It changes only when a field is removed or changes its meaning. */
enum { FORMAT_VERSION = 1 };

static void start(Report *report) {
    fprintf(report->output.stream, "{" SIGNATURE ",\"version\":%d,\"unsoup\":\"%s\",\n\"pages\":[",
            FORMAT_VERSION, unsoup_version());
}

static void put_position(FILE *out, const char *name, size_t number) {
    fprintf(out, number ? ",\"%s\":%zu" : ",\"%s\":null", name, number);
}

static void put_event(FILE *out, const Message *message) {
    fprintf(out, "\n  {\"kind\":\"%s\",\"rule\":", kind_name(message->rule->kind));
    put_string(out, slice_of(message->rule->name));
    if (message->file) {
        fputs(",\"file\":", out);
        put_string(out, slice_of(message->file));
    }
    put_position(out, "line", message->line);
    put_position(out, "column", message->column);
    fputs(",\"message\":", out);
    put_string(out, slice_of(message->text));
    putc('}', out);
}

static void put_cause(FILE *out, const Job *job, const Cause *cause) {
    Path file;
    if (cause->linked_file)
        path_join(file, slice_of(job->root), slice_of(cause->linked_file));
    else
        path_copy(file, cause->file ? cause->file : job->source);
    fputs("\n  {\"rule\":", out);
    put_string(out, slice_of(cause->rule));
    put_optional(out, "message", cause->message);
    put_optional(out, "file", file);
    put_position(out, "line", cause->line);
    put_optional(out, "flag", cause->flag);
    putc('}', out);
}

static void put_causes(FILE *out, const Job *job) {
    const Causes *causes = &job->log.causes;
    bool has_failed = verdict_of(&job->outcome) == VERDICT_FAILED;
    fputs(",\"causes\":[", out);
    for (size_t i = 0, count = 0; i < causes->list.count; i++) {
        if (causes->list.items[i].is_error == has_failed) {
            fputs(count++ ? "," : "", out);
            put_cause(out, job, &causes->list.items[i]);
        }
    }
    putc(']', out);
}

static void put_entry(FILE *out, const Job *job, bool is_first) {
    fputs(is_first ? "\n{" : ",\n{", out);
    put_job_members(out, job);
    if (job->kind == JOB_PAGE)
        put_causes(out, job);
    fputs(",\"events\":[", out);
    for (size_t i = 0; i < job->log.messages.count; i++) {
        if (i)
            putc(',', out);
        put_event(out, &job->log.messages.items[i]);
    }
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
        report->is_spoilt = true;
}

static void finish(Report *report, const Totals *totals) {
    FILE *out = report->output.stream;
    fputs("],\n\"other_files\":[", out);
    if (report->others && !put_spool(out, report->others))
        report->is_spoilt = true;
    fputs("],\n\"totals\":", out);
    put_totals(out, totals);
    fputs("}\n", out);
}

const ReportWriter json_writer = {SIGNATURE, start, add, finish};
