#include "report/totals.h"

typedef struct {
    Totals *totals;
    const Job *job;
} Addition;

static void add_tally(void *context) {
    const Addition *addition = context;
    const Job *job = addition->job;
    tally_add(&addition->totals->arena, &addition->totals->tally, &job->log.tally,
              verdict_of(&job->outcome) == VERDICT_REVIEW);
}

bool totals_add(Totals *totals, const Job *job) {
    const Outcome *outcome = &job->outcome;
    if (job->kind == JOB_PAGE) {
        totals->pages++;
        totals->validities[outcome->validity]++;
        totals->verdicts[verdict_of(outcome)]++;
        totals->prospects[outcome->prospect]++;
        totals->unwritten += outcome->validity != NOT_CONVERTED && !outcome->is_written;
        totals->pages_with_losses += tally_events(&job->log.tally, UNSOUP_LOSS) > 0;
    } else if (outcome->is_mended) {
        totals->mended += outcome->is_written;
    } else {
        totals->copied += outcome->is_written;
    }
    return arena_try(&totals->arena, add_tally, &(Addition){totals, job}) == UNSOUP_OK;
}
