/* A page's comparison as a line of text, and in the JSON and HTML reports. */
#include "program/verify/verify.h"

/* It changes only when a field is removed or changes its meaning. */
enum { FORMAT_VERSION = 1 };

/* Each pair of pictures takes about 200 KB, and a browser must be able to open the report. */
enum { MOST_PAGES_WITH_PICTURES = 500 };

Verdict comparison_verdict(const json_t *comparison) {
    Slice name = slice_of(string_member(comparison, "verdict"));
    return slice_is(name, "same")      ? VERDICT_SAME
           : slice_is(name, "differs") ? VERDICT_FAILED
                                       : VERDICT_REVIEW;
}

void print_comparison(const Job *job) {
    static const char *const members[] = {"verdict", "when", "what"};
    put_printable(stdout, slice_of(job->source));
    for (size_t i = 0; i < COUNT_OF(members); i++) {
        const char *text = string_member(job->outcome.comparison, members[i]);
        fputs(*text ? ": " : "", stdout);
        put_printable(stdout, slice_of(text));
    }
    putchar('\n');
}

/* A "<" can only be in a string. Its escape keeps the text safe inside a script element. */
static int put_json_piece(const char *bytes, size_t length, void *out) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] == '<')
            fputs("\\u003c", out);
        else
            putc(bytes[i], out);
    }
    return 0;
}

static void add(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    json_t *comparison = job->outcome.comparison;
    if (json_object_get(comparison, "pictures") && ++report->pictured > MOST_PAGES_WITH_PICTURES)
        json_object_del(comparison, "pictures");
    fputs(report->pages++ ? ",\n{\"source\":" : "\n{\"source\":", out);
    put_string(out, slice_of(job->source));
    put_optional(out, "result", job->target);
    putc(',', out);
    json_dump_callback(comparison, put_json_piece, out, JSON_COMPACT | JSON_EMBED);
    putc('}', out);
}

static void start_json(Report *report) {
    fprintf(report->output.stream,
            "{\"format\":\"unsoup-verify\",\"version\":%d,\"unsoup\":\"%s\",\n\"pages\":[",
            FORMAT_VERSION, unsoup_version());
}

static void finish_json(Report *report, const Totals *totals) {
    fprintf(report->output.stream,
            "],\n\"totals\":{\"pages\":%zu,\"same\":%zu,\"differs\":%zu,\"unsure\":%zu}}\n",
            totals->pages, totals->verdicts[VERDICT_SAME], totals->verdicts[VERDICT_FAILED],
            totals->verdicts[VERDICT_REVIEW]);
}

/* The HTML report holds the JSON report, and draws it with a script. */
const ReportWriter *const verify_writers[REPORT_FORMATS] = {
    [REPORT_JSON] = &(const ReportWriter){start_json, add, finish_json, NULL},
    [REPORT_HTML] = &(const ReportWriter){start_json, add, finish_json, "verify.html"}};
