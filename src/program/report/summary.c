#include "program/report/summary.h"

#include "base/buffer.h"

#include <stdio.h>

enum { COLUMNS = 80, TOP_CAUSES = 3, CAUSE_INDENT = 15 };

/* Breaks lines at COLUMNS. The cursor is at column `indent`, and further lines start there too. */
static void print_wrapped(Slice rest, size_t indent) {
    size_t column = indent;
    for (Slice word; (word = slice_next_word(&rest)).length; column += word.length) {
        if (column > indent && column + 1 + word.length > COLUMNS) {
            fprintf(stderr, "\n%*s", (int)indent, "");
            column = indent;
        } else if (column > indent) {
            putc(' ', stderr);
            column++;
        }
        put_printable(stderr, word);
    }
    putc('\n', stderr);
}

static void print_pages(Totals *totals, double seconds) {
    static const char *const words[VALIDITY_COUNT] = {[NOT_CONVERTED] = "not converted",
                                                      [VALID] = "valid",
                                                      [INVALID] = "invalid",
                                                      [UNCHECKED] = "not checked"};
    Buffer line = {.arena = &totals->arena};
    buffer_format(&line, "%zu page%s in %.2f s", totals->pages, plural(totals->pages), seconds);
    const char *separator = ":";
    for (size_t i = VALIDITY_COUNT; i-- > 0;) {
        if (totals->validities[i]) {
            buffer_format(&line, "%s %zu %s", separator, totals->validities[i], words[i]);
            separator = ",";
        }
    }
    if (totals->unwritten)
        buffer_format(&line, "; %zu not written", totals->unwritten);
    if (totals->mended)
        buffer_format(&line, "; %zu sheet%s mended", totals->mended, plural(totals->mended));
    if (totals->copied)
        buffer_format(&line, "; %zu other file%s copied", totals->copied, plural(totals->copied));
    buffer_format(&line, ".");
    print_wrapped(buffer_text(&line), 0);
}

static void print_events(const Totals *totals) {
    size_t repairs = tally_events(&totals->tally, UNSOUP_REPAIR);
    size_t losses = tally_events(&totals->tally, UNSOUP_LOSS);
    size_t errors = tally_events(&totals->tally, UNSOUP_ERROR);
    fprintf(stderr, "%zu repair%s, %zu loss%s", repairs, plural(repairs), losses,
            losses == 1 ? "" : "es");
    if (losses)
        fprintf(stderr, " in %zu page%s", totals->pages_with_losses,
                plural(totals->pages_with_losses));
    if (errors)
        fprintf(stderr, ", %zu error%s", errors, plural(errors));
    fputs(".\n", stderr);
}

/* Fills `top` with the rules that sent most pages to review; the rest of it stays NULL. */
static void rank_causes(const Tally *tally, const RuleCount *top[TOP_CAUSES]) {
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        for (size_t rank = 0; rank < TOP_CAUSES && rule && rule->reviews; rank++) {
            const RuleCount *holder = top[rank];
            if (!holder || rule->reviews > holder->reviews) {
                top[rank] = rule;
                rule = holder;
            }
        }
    }
}

static void print_verdicts(Totals *totals) {
    const size_t *verdicts = totals->verdicts;
    fprintf(stderr, "\nVerdicts: %zu same, %zu to review, %zu failed.\n", verdicts[VERDICT_SAME],
            verdicts[VERDICT_REVIEW], verdicts[VERDICT_FAILED]);
    const RuleCount *top[TOP_CAUSES] = {0};
    rank_causes(&totals->tally, top);
    for (size_t i = 0; i < TOP_CAUSES && top[i]; i++) {
        Slice line = ARENA_FORMAT(&totals->arena, "%s [%s]", top[i]->reason, top[i]->name);
        fprintf(stderr, "%7zu page%-1s  ", top[i]->reviews, plural(top[i]->reviews));
        print_wrapped(line, CAUSE_INDENT);
    }
    if (totals->kept_by_any)
        fprintf(stderr, "--doctype any should keep at least %zu of the %zu to review.\n",
                totals->kept_by_any, verdicts[VERDICT_REVIEW]);
}

static void print_count(const char *what, size_t count) {
    if (count)
        fprintf(stderr, "%s: %zu file%s.\n", what, count, plural(count));
}

static void print_other_files(const Totals *totals) {
    size_t hints[FLAG_COUNT] = {0};
    for (size_t i = 0; i < totals->hints.count; i++)
        hints[totals->hints.items[i].flag]++;
    print_count("Not whole pages, so not converted", totals->not_pages);
    print_count("HTML under another name, which --include converts", hints[FLAG_INCLUDE]);
    print_count("Files that the server includes in pages, for which --exclude is advised",
                hints[FLAG_EXCLUDE]);
}

static void print_advice(const Summary *summary) {
    const Request *request = summary->request;
    print_next_command(summary);
    print_verify_command(summary);
    if (summary->has_hidden_events && !has_flag(request, FLAG_REPORT))
        fputs("To see every message, use -v, or --report FILE.html.\n", stderr);
    for (size_t i = 0; i < REPORT_FORMATS && summary->has_written_reports; i++) {
        if (request->reports[i]) {
            fputs("Report: ", stderr);
            put_printable(stderr, slice_of(request->reports[i]));
            putc('\n', stderr);
        }
    }
}

static void print_all(void *context) {
    const Summary *summary = context;
    print_pages(summary->totals, summary->seconds);
    print_other_files(summary->totals);
    print_events(summary->totals);
    print_verdicts(summary->totals);
    print_advice(summary);
}

void summary_print(Summary *summary) {
    arena_try(&summary->totals->arena, print_all, summary);
}
