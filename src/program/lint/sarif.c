/* Mistakes in SARIF 2.1.0, which code hosts and editors read. */
#include "base/utf8.h"
#include "program/lint/lint.h"

static void put_uri(FILE *out, Slice path) {
    slice_take(&path, SLICE("./"));
    fputs(slice_starts(path, SLICE("/")) ? "file://" : "", out);
    put_percent_encoded(out, path.at, "/-._~");
}

/* Opens a location object. */
static void start_location(FILE *out, const Job *job, const Message *message) {
    fputs("{\"physicalLocation\":{\"artifactLocation\":{\"uri\":\"", out);
    put_uri(out, slice_of(job->source));
    fputs("\"}", out);
    Slice marked = quote_of(message).marked;
    if (message->line)
        fprintf(out, ",\"region\":{\"startLine\":%zu,\"startColumn\":%zu,\"endColumn\":%zu}",
                message->line, message->column, message->column + utf8_length(marked));
    putc('}', out);
}

static void put_text(FILE *out, const char *text, const char *help) {
    fputs(",\"message\":{\"text\":\"", out);
    put_escaped(out, slice_of(text));
    fputs(*help ? "\\nhelp: " : "", out);
    put_escaped(out, slice_of(help));
    fputs("\"}", out);
}

static void start(Report *report) {
    fputs("{\"$schema\":\"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
          "sarif-schema-2.1.0.json\",\n\"version\":\"2.1.0\","
          "\"runs\":[{\"columnKind\":\"unicodeCodePoints\",\"results\":[",
          report->output.stream);
}

static void add(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    for (size_t i = 0; i < job->log.messages.count; i++) {
        const Message *message = &job->log.messages.items[i];
        fprintf(out, "%s\n{\"level\":\"%s\"", report->results++ ? "," : "",
                level_name(message->rule));
        put_optional(out, "ruleId", message->rule->name);
        put_text(out, message->text, message->help);
        fputs(",\"locations\":[", out);
        start_location(out, job, message);
        if (message->related) {
            fputs("}],\"relatedLocations\":[", out);
            start_location(out, job, message->related);
            put_text(out, message->related->text, "");
        }
        fputs("}]}", out);
    }
}

static void finish(Report *report, const Totals *totals) {
    (void)totals;
    fprintf(report->output.stream,
            "],\n\"tool\":{\"driver\":{\"name\":\"unsoup\",\"version\":\"%s\"}}}]}\n",
            unsoup_version());
}

const ReportWriter lint_sarif_writer = {start, add, finish, NULL};
