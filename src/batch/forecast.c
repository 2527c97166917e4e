#include "batch/forecast.h"

#include "convert/show.h"

/* Rules from a pipe cannot be read a second time. */
bool is_forecast_possible(const Request *request) {
    const unsoup_options *options = &request->options;
    return options->doctype == UNSOUP_STRICT && !options->dtd &&
           (!options->rules || is_regular_file(options->rules));
}

static bool has_cause_in_every_target(const Tally *tally) {
    static const RuleCount unavoidable[] = {{.name = "marquee", .kind = UNSOUP_LOSS},
                                            {.name = "sheet-quirks", .kind = UNSOUP_LOSS}};
    for (size_t i = 0; i < COUNT_OF(unavoidable); i++) {
        const RuleCount *rule = tally_find(tally, &unavoidable[i]);
        if (rule && rule->reason)
            return true;
    }
    return false;
}

/* Most pages need no second conversion. What the built-in rules advise may not hold beside other
 * rules, nor for a fragment, which cannot be a frameset. */
static Prospect read_causes(const unsoup_options *options, const Log *log) {
    if (options->rules || options->disable || options->flags & UNSOUP_FRAGMENT)
        return PROSPECT_UNKNOWN;
    if (!log->causes.is_beyond_auto)
        return PROSPECT_KEPT;
    return has_cause_in_every_target(&log->tally) ? PROSPECT_NOT_KEPT : PROSPECT_UNKNOWN;
}

static bool load(Forecast *forecast, const Work *work) {
    pthread_mutex_lock(&forecast->lock);
    if (!forecast->is_loaded) {
        unsoup_options options = work->request->options;
        options.doctype = UNSOUP_ANY;
        options.flags |= UNSOUP_NO_CHECK;
        forecast->work = *work;
        if (unsoup_new(&options, NULL, NULL, &forecast->work.converter) == UNSOUP_OK)
            show_only_verdicts(forecast->work.converter);
        forecast->sites = NEW_SITES(&forecast->work);
        forecast->sites.is_trial = true;
        forecast->is_loaded = true;
    }
    pthread_mutex_unlock(&forecast->lock);
    return forecast->work.converter != NULL;
}

static Prospect convert_again(Forecast *forecast, const Job *job, const Input *source) {
    Job trial = *job;
    trial.log = (Log){.detail = KEEP_ERRORS};
    unsoup_result *result = NULL;
    unsoup_status status = sites_convert(&forecast->sites, &trial, source, &result);
    bool is_kept = result && !result->needs_review;
    unsoup_result_free(result);
    log_free(&trial.log);
    if (status == UNSOUP_NO_MEMORY)
        return PROSPECT_UNKNOWN;
    return is_kept ? PROSPECT_KEPT : PROSPECT_NOT_KEPT;
}

Prospect forecast_page(const Work *work, const Job *job, const Input *source) {
    Prospect prospect = read_causes(&work->request->options, &job->log);
    if (prospect == PROSPECT_UNKNOWN && load(work->forecast, work))
        return convert_again(work->forecast, job, source);
    return prospect;
}

void forecast_free(Forecast *forecast) {
    sites_free(&forecast->sites);
    unsoup_free(forecast->work.converter);
}
