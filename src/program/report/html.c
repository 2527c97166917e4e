/* The HTML report is report.html with its data put in. The data is JSON in script
 * elements, two for each file, so that its events and views are parsed only when it is opened. */
#include "base/utf8.h"
#include "program/report/report.h"

/* Limits on the events that are listed. Each takes about 300 bytes, and a browser must be able to
 * open the report. Repairs have their own limit, so that they leave room for losses. */
enum { QUOTES_PER_RULE = 100, QUOTED_OTHERS = 50000, QUOTED_ALTS = 50000 };
enum { REPAIRS_PER_RULE = 5, QUOTED_REPAIRS = 100000 };
enum { LEAD_BYTES = 32 };

#define DATA_START(name) "<script type=\"application/json\" class=\"" name "\">"
#define DATA_END "</script>\n"

static void start(Report *report) {
    if (!path_locate(report->folder, report->output.path) || !path_to_parent(report->folder))
        *report->folder = '\0';
}

/* Starts an array with the kind and the name. */
static void start_rule_row(FILE *out, const RuleCount *rule, bool is_first) {
    fprintf(out, "%s[\"%s\",", is_first ? "" : ",", kind_name(rule->kind));
    put_string(out, slice_of(rule->name));
}

static void put_file(FILE *out, const Job *job) {
    const Tally *tally = &job->log.tally;
    size_t empty_alts = 0;
    for (size_t i = 0; i < job->log.messages.count; i++)
        empty_alts += job->log.messages.items[i].is_empty_alt;
    fputs(DATA_START("file") "{", out);
    put_job_members(out, job);
    put_causes(out, job, false);
    fprintf(out, ",\"alts\":%zu,\"rules\":[", empty_alts);
    for (size_t i = 0; i < tally->rules.count; i++) {
        start_rule_row(out, tally->rules.items[i], i == 0);
        fprintf(out, ",%zu]", tally->rules.items[i]->count);
    }
    fputs("]}" DATA_END, out);
}

/* A page's first note, loss or error of each rule is listed even beyond the limit. */
static bool fits_in_report(Report *report, const Message *message) {
    if (message->ordinal >= QUOTES_PER_RULE)
        return false;
    if (message->is_empty_alt)
        return report->quoted_alts++ < QUOTED_ALTS;
    if (message->rule->kind == UNSOUP_REPAIR)
        return message->ordinal < REPAIRS_PER_RULE && report->quoted_repairs++ < QUOTED_REPAIRS;
    return report->quoted_others++ < QUOTED_OTHERS || message->ordinal == 0;
}

static void put_excerpt(FILE *out, Excerpt excerpt) {
    Slice lead = excerpt.before;
    while (lead.length > LEAD_BYTES || (lead.length && utf8_is_continuation(lead.at[0])))
        lead = slice_from(lead, 1);
    fputs(",[", out);
    put_string(out, lead);
    putc(',', out);
    put_string(out, excerpt.after);
    putc(']', out);
}

static void put_event(FILE *out, const Message *message, bool is_first) {
    start_rule_row(out, message->rule, is_first);
    fprintf(out, ",%zu,%zu,", message->line, message->column);
    put_string(out, slice_of(message->text));
    put_excerpt(out, message->source);
    put_excerpt(out, message->result);
    fputs(message->is_empty_alt ? ",true]" : "]", out);
}

static void add(Report *report, const Job *job) {
    FILE *out = report->output.stream;
    put_file(out, job);
    fputs(DATA_START("contents") "{\"events\":[", out);
    for (size_t i = 0, quoted = 0; i < job->log.messages.count; i++)
        if (fits_in_report(report, &job->log.messages.items[i]))
            put_event(out, &job->log.messages.items[i], quoted++ == 0);
    putc(']', out);
    if (job->outcome.validity != NOT_CONVERTED) {
        putc(',', out);
        put_views(report, job);
    }
    fputs("}" DATA_END, out);
}

static void finish(Report *report, const Totals *totals) {
    FILE *out = report->output.stream;
    fputs(DATA_START("run") "{\"totals\":", out);
    put_totals(out, totals);
    fprintf(out, ",\"keptByAny\":%zu}" DATA_END, totals->kept_by_any);
}

const ReportWriter html_writer = {start, add, finish, "report.html"};
