#include "report/fields.h"

#include "base/json.h"
#include "base/utf8.h"

void put_string(FILE *out, Slice text) {
    putc('"', out);
    for (JsonEscape escape; text.length;)
        put_slice(out, json_take(&text, escape));
    putc('"', out);
}

void put_optional(FILE *out, const char *name, const char *text) {
    fprintf(out, ",\"%s\":%s", name, *text ? "" : "null");
    if (*text)
        put_string(out, slice_of(text));
}

static void put_source(FILE *out, const char *path) {
    fputs("\"source\":", out);
    put_string(out, slice_of(path));
    if (utf8_is_valid(slice_of(path)))
        return;
    fputs(",\"source_hex\":\"", out);
    for (; *path; path++)
        fprintf(out, "%02x", (unsigned char)*path);
    putc('"', out);
}

void put_job_members(FILE *out, const Job *job) {
    static const char *const validity[VALIDITY_COUNT] = {
        [NOT_CONVERTED] = "false", [VALID] = "true", [INVALID] = "false", [UNCHECKED] = "null"};
    const Outcome *outcome = &job->outcome;
    put_source(out, job->source);
    if (job->kind != JOB_PAGE)
        return;
    put_optional(out, "output", outcome->is_written ? job->target : "");
    put_optional(out, "encoding", outcome->encoding);
    put_optional(out, "doctype", outcome->doctype);
    fprintf(out, ",\"valid\":%s", validity[outcome->validity]);
    put_optional(out, "verdict", verdict_name(verdict_of(outcome)));
}

static void put_rules(FILE *out, const Tally *tally) {
    putc('[', out);
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        fprintf(out, "%s\n{\"kind\":\"%s\",\"rule\":", i ? "," : "", kind_name(rule->kind));
        put_string(out, slice_of(rule->name));
        fprintf(out, ",\"count\":%zu,\"files\":%zu}", rule->count, rule->files);
    }
    putc(']', out);
}

void put_totals(FILE *out, const Totals *totals) {
    const Tally *tally = &totals->tally;
    const size_t *validities = totals->validities;
    fprintf(out,
            "{\"pages\":%zu,\"valid\":%zu,\"invalid\":%zu,\"unchecked\":%zu,\"unconverted\":%zu,"
            "\"copied\":%zu,\"mended\":%zu,",
            totals->pages, validities[VALID], validities[INVALID], validities[UNCHECKED],
            validities[NOT_CONVERTED], totals->copied, totals->mended);
    for (Verdict verdict = 0; verdict < VERDICT_COUNT; verdict++)
        fprintf(out, "\"%s\":%zu,", verdict_name(verdict), totals->verdicts[verdict]);
    fprintf(out, "\"repairs\":%zu,\"notes\":%zu,\"losses\":%zu,\"errors\":%zu,\"rules\":",
            tally_events(tally, UNSOUP_REPAIR), tally_events(tally, UNSOUP_NOTE),
            tally_events(tally, UNSOUP_LOSS), tally_events(tally, UNSOUP_ERROR));
    put_rules(out, tally);
    putc('}', out);
}
