#include "program/report/report.h"

#include "base/json.h"
#include "base/utf8.h"

void put_escaped(FILE *out, Slice text) {
    for (JsonEscape escape; text.length;)
        put_slice(out, json_take(&text, escape));
}

void put_string(FILE *out, Slice text) {
    putc('"', out);
    put_escaped(out, text);
    putc('"', out);
}

void put_optional(FILE *out, const char *name, const char *text) {
    fprintf(out, ",\"%s\":%s", name, *text ? "" : "null");
    if (*text)
        put_string(out, slice_of(text));
}

void put_position(FILE *out, const char *name, size_t number) {
    fprintf(out, number ? ",\"%s\":%zu" : ",\"%s\":null", name, number);
}

void put_hex(FILE *out, Slice bytes) {
    static const char digits[] = "0123456789abcdef";
    putc('"', out);
    for (size_t i = 0; i < bytes.length; i++) {
        putc(digits[(unsigned char)bytes.at[i] >> 4], out);
        putc(digits[bytes.at[i] & 0xF], out);
    }
    putc('"', out);
}

void put_percent_encoded(FILE *out, const char *path, const char *plain) {
    for (; *path; path++)
        fprintf(out, is_alphanumeric(*path) || strchr(plain, *path) ? "%c" : "%%%02X",
                (unsigned char)*path);
}

void put_job_members(FILE *out, const Job *job) {
    static const char *const validity[VALIDITY_COUNT] = {
        [NOT_CONVERTED] = "false", [VALID] = "true", [INVALID] = "false", [UNCHECKED] = "null"};
    const Outcome *outcome = &job->outcome;
    fputs("\"source\":", out);
    put_string(out, slice_of(job->source));
    if (!utf8_is_valid(slice_of(job->source))) {
        fputs(",\"source_hex\":", out);
        put_hex(out, slice_of(job->source));
    }
    if (job->kind != JOB_PAGE)
        return;
    put_optional(out, "output", outcome->is_written ? job->target : "");
    put_optional(out, "encoding", outcome->encoding);
    put_optional(out, "doctype", outcome->doctype);
    fprintf(out, ",\"valid\":%s", validity[outcome->validity]);
    put_optional(out, "verdict", verdict_name(verdict_of(outcome)));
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
    put_optional(out, "sentence", cause->sentence);
    put_optional(out, "file", file);
    put_position(out, "line", cause->line);
    put_optional(out, "flag", cause->flag);
    fprintf(out, ",\"unread\":%s,\"certain\":%s}", cause->is_about_unread_file ? "true" : "false",
            cause->is_doubt ? "false" : "true");
}

void put_causes(FILE *out, const Job *job, bool with_repeats) {
    const Causes *causes = &job->log.causes;
    bool has_failed = verdict_of(&job->outcome) == VERDICT_FAILED;
    fputs(",\"causes\":[", out);
    for (size_t i = 0, count = 0; i < causes->list.count; i++) {
        const Cause *cause = &causes->list.items[i];
        if (cause->is_error == has_failed && (with_repeats || !cause->is_repeat)) {
            fputs(count++ ? "," : "", out);
            put_cause(out, job, cause);
        }
    }
    putc(']', out);
}

void start_rule_object(FILE *out, const RuleCount *rule) {
    fprintf(out, "{\"kind\":\"%s\"", kind_name(rule->kind));
    put_optional(out, "rule", rule->name);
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
    fprintf(out, "\"repairs\":%zu,\"notes\":%zu,\"losses\":%zu,\"errors\":%zu,\"rules\":[",
            tally_events(tally, UNSOUP_REPAIR), tally_events(tally, UNSOUP_NOTE),
            tally_events(tally, UNSOUP_LOSS), tally_events(tally, UNSOUP_ERROR));
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        fputs(i ? ",\n" : "\n", out);
        start_rule_object(out, rule);
        fprintf(out, ",\"count\":%zu,\"files\":%zu}", rule->count, rule->files);
    }
    fputs("]}", out);
}
