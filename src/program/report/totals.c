#include "program/report/totals.h"

typedef struct {
    Totals *totals;
    const Job *job;
} Addition;

static void add_rule(Totals *totals, const RuleCount *rule, Verdict verdict) {
    RuleCount *sum = tally_rule(&totals->arena, &totals->tally, rule->kind, rule->name);
    sum->count += rule->count;
    sum->files++;
    if (verdict == VERDICT_REVIEW && rule->reason) {
        sum->reason = sum->reason ? sum->reason : arena_copy_string(&totals->arena, rule->reason);
        sum->reviews++;
    }
}

static void add_lists(void *context) {
    const Addition *addition = context;
    const Outcome *outcome = &addition->job->outcome;
    Totals *totals = addition->totals;
    const Tally *tally = &addition->job->log.tally;
    for (size_t i = 0; i < tally->rules.count; i++)
        add_rule(totals, tally->rules.items[i], verdict_of(outcome));
    for (size_t i = 0; i < outcome->hints.count; i++) {
        Hint hint = outcome->hints.items[i];
        if (map_get(&totals->hinted_paths, slice_of(hint.path)))
            continue;
        hint.path = arena_copy_string(&totals->arena, hint.path);
        map_put(&totals->arena, &totals->hinted_paths, slice_of(hint.path), totals);
        VECTOR_PUSH(&totals->arena, totals->hints, hint);
    }
}

bool totals_add(Totals *totals, const Job *job) {
    const Outcome *outcome = &job->outcome;
    if (job->kind == JOB_PAGE) {
        totals->pages++;
        totals->validities[outcome->validity]++;
        totals->verdicts[verdict_of(outcome)]++;
        totals->kept_by_any += totals->is_under_strict && verdict_of(outcome) == VERDICT_REVIEW &&
                               !job->log.causes.needs_more_than_doctype;
        totals->unwritten += outcome->validity != NOT_CONVERTED && !outcome->is_written;
        totals->pages_with_losses += tally_events(&job->log.tally, UNSOUP_LOSS) > 0;
    } else if (outcome->is_mended) {
        totals->mended += outcome->is_written;
    } else {
        totals->copied += outcome->is_written;
    }
    totals->not_pages += outcome->is_not_a_page;
    return arena_try(&totals->arena, add_lists, &(Addition){totals, job}) == UNSOUP_OK;
}
