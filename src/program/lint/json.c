/* Mistakes as JSON, and the teacher's report, which is the same JSON with a script to draw it. */
#include "program/lint/lint.h"

/* The version changes only when a field is removed or changes its meaning. */
enum { FORMAT_VERSION = 1 };

/* The HTML report lists this many mistakes of one rule in one page, so that a browser can open it.
 */
enum { LISTED_PER_RULE = 20 };

static void put_place(FILE *out, const Message *message) {
    Quote quote = quote_of(message);
    fputs("\"message\":", out);
    put_string(out, slice_of(message->text));
    put_position(out, "line", message->line);
    put_position(out, "column", message->column);
    fprintf(out, ",\"excerpt\":[\"%s", quote.start);
    put_escaped(out, quote.before);
    fputs("\",", out);
    put_string(out, quote.marked);
    fputs(",\"", out);
    put_escaped(out, quote.after);
    fprintf(out, "%s\"]", quote.end);
}

static void put_mistake(FILE *out, const Message *message) {
    fprintf(out, "\n  {\"level\":\"%s\"", level_name(message->rule));
    put_optional(out, "rule", message->rule->name);
    putc(',', out);
    put_place(out, message);
    put_optional(out, "help", message->help);
    fputs(message->related ? ",\"related\":{" : ",\"related\":null", out);
    if (message->related)
        put_place(out, message->related);
    fputs(message->related ? "}}" : "}", out);
}

static void put_counts(FILE *out, const Tally *tally) {
    fprintf(out, ",\"errors\":%zu,\"warnings\":%zu", tally_events(tally, UNSOUP_ERROR),
            tally_events(tally, UNSOUP_NOTE));
}

static void start(Report *report) {
    fprintf(report->output.stream,
            "{\"format\":\"unsoup-lint\",\"version\":%d,\"unsoup\":\"%s\",\n\"pages\":[",
            FORMAT_VERSION, unsoup_version());
}

static void start_entry(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    fputs(report->pages++ ? ",\n{\"source\":" : "\n{\"source\":", out);
    put_string(out, slice_of(job->source));
    if (report->writer == &lint_html_writer) /* The script needs it to tell the students apart. */
        put_optional(out, "operand", job->tree ? job->tree : job->source);
}

void lint_html_add_folder(Report *report, const Job *job) {
    start_entry(report, job);
    putc('}', report->output.stream);
}

static void add(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    bool is_html = report->writer == &lint_html_writer;
    start_entry(report, job);
    put_counts(out, &job->log.tally);
    fputs(",\"mistakes\":[", out);
    for (size_t i = 0; i < job->log.messages.count; i++) {
        if (is_html && job->log.messages.items[i].ordinal >= LISTED_PER_RULE)
            continue;
        fputs(i ? "," : "", out);
        put_mistake(out, &job->log.messages.items[i]);
    }
    fputs("]}", out);
}

static void finish(Report *report, const Totals *totals) {
    fprintf(report->output.stream, "],\n\"totals\":{\"pages\":%zu", report->pages);
    put_counts(report->output.stream, &totals->tally);
    fputs("}}\n", report->output.stream);
}

const ReportWriter lint_json_writer = {start, add, finish, NULL},
                   lint_html_writer = {start, add, finish, "lint.html"};
