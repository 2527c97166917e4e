#include "report/totals.h"

#include "messages/console.h"

#include <stdio.h>

enum { COMMONEST_RULES = 4 };

typedef struct {
    Totals *totals;
    const Tally *part;
} Addition;

static void add_tally(void *context) {
    const Addition *addition = context;
    tally_add(&addition->totals->arena, &addition->totals->tally, addition->part);
}

bool totals_add(Totals *totals, const Job *job) {
    const Outcome *outcome = &job->outcome;
    if (job->kind == JOB_PAGE) {
        totals->pages++;
        totals->validities[outcome->validity]++;
        totals->verdicts[verdict_of(outcome)]++;
        totals->unwritten += outcome->validity != NOT_CONVERTED && !outcome->is_written;
        totals->pages_with_losses += tally_events(&job->log.tally, UNSOUP_LOSS) > 0;
    } else if (outcome->is_mended) {
        totals->mended += outcome->is_written;
    } else {
        totals->copied += outcome->is_written;
    }
    return arena_try(&totals->arena, add_tally, &(Addition){totals, &job->log.tally}) == UNSOUP_OK;
}

static void print_pages(const Totals *totals, double seconds) {
    static const char *const words[VALIDITY_COUNT] = {[NOT_CONVERTED] = "not converted",
                                                      [VALID] = "valid",
                                                      [INVALID] = "invalid",
                                                      [UNCHECKED] = "not checked"};
    fprintf(stderr, "%zu page%s in %.2f s", totals->pages, plural(totals->pages), seconds);
    const char *separator = ":";
    for (size_t i = VALIDITY_COUNT; i-- > 0;) {
        if (totals->validities[i]) {
            fprintf(stderr, "%s %zu %s", separator, totals->validities[i], words[i]);
            separator = ",";
        }
    }
    if (totals->unwritten)
        fprintf(stderr, "; %zu not written", totals->unwritten);
    if (totals->mended)
        fprintf(stderr, "; %zu sheet%s mended", totals->mended, plural(totals->mended));
    if (totals->copied)
        fprintf(stderr, "; %zu other file%s copied", totals->copied, plural(totals->copied));
    fputs(".\n", stderr);
}

static void print_verdicts(const Totals *totals) {
    const size_t *verdicts = totals->verdicts;
    fprintf(stderr, "Verdicts: %zu same, %zu to review, %zu failed.\n", verdicts[VERDICT_SAME],
            verdicts[VERDICT_REVIEW], verdicts[VERDICT_FAILED]);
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

void totals_print(const Totals *totals, double seconds) {
    print_pages(totals, seconds);
    print_verdicts(totals);
    print_events(totals);
    const Tally *tally = &totals->tally;
    for (size_t i = 0; i < tally->rules.count && i < COMMONEST_RULES; i++)
        fprintf(stderr, "%s %s (%zu)", i ? "," : "Commonest rules:", tally->rules.items[i]->name,
                tally->rules.items[i]->count);
    if (tally->rules.count)
        fputs(".\n", stderr);
}
