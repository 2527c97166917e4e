#include "batch/job.h"

#include "base/bounds.h"
#include "batch/files.h"
#include "batch/forecast.h"
#include "files/output.h"
#include "report/views.h"

#include <stdlib.h>

#define HASH_ATTRIBUTE SLICE("integrity")

static bool write_output(Job *job, Slice result) {
    Output output;
    if (!output_open(&output, job->target, &job->log))
        return false;
    put_slice(output.stream, result);
    return output_close(&output, &job->log);
}

static bool write_into_folder(const Work *work, Job *job, Slice result) {
    Draft draft;
    if (!draft_start(&draft, job->target, job->source))
        return log_write_failure(&job->log, job->target);
    if (!write_all(draft.descriptor, result))
        return draft_end(&draft, false) || log_write_failure(&job->log, job->target);
    return deliver(work, job, &draft);
}

static bool write_result(const Work *work, Job *job, const Input *source, Slice result) {
    if (work->destination == TO_OUTPUT)
        return write_output(job, result);
    if (work->destination == TO_FOLDER)
        return write_into_folder(work, job, result);
    return job->log.status == EXIT_DONE && replace_source(work, job, source, result);
}

static void judge(const Request *request, Job *job, const unsoup_result *result, bool is_valid) {
    Outcome *outcome = &job->outcome;
    outcome->needs_review = result->needs_review;
    outcome->validity = !is_valid ? INVALID : has_flag(request, FLAG_NO_CHECK) ? UNCHECKED : VALID;
    snprintf(outcome->encoding, sizeof outcome->encoding, "%s", result->encoding);
    snprintf(outcome->doctype, sizeof outcome->doctype, "%s", result->doctype);
    if (has_flag(request, FLAG_FAIL_ON_LOSS) && tally_events(&job->log.tally, UNSOUP_LOSS))
        log_error(&job->log, EXIT_REJECTED, "fail-on-loss", "something was lost");
}

/* NULL if the page is refused. */
static unsoup_result *convert(Sites *sites, Job *job, const Input *source) {
    unsoup_result *result = NULL;
    unsoup_status status = sites_convert(sites, job, source, &result);
    log_outcome(&job->log, status);
    if (result)
        judge(sites->work->request, job, result, status == UNSOUP_OK);
    return result;
}

static void convert_input(const Work *work, Job *job, const Input *source) {
    unsoup_result *result = convert(work->sites, job, source);
    const char *linked_output = work->sites->linked_output;
    if (work->destination == TO_OUTPUT && linked_output)
        log_linked_output(&job->log, linked_output);
    else if (result)
        job->outcome.is_written =
            write_result(work, job, source, (Slice){result->xhtml, result->length});
    if (result && work->request->reports[REPORT_HTML])
        views_keep(job, input_bytes(source), (Slice){result->xhtml, result->length});
    unsoup_result_free(result);
    if (work->forecast && verdict_of(&job->outcome) == VERDICT_REVIEW)
        job->outcome.prospect = forecast_page(work, job, source);
}

static void convert_page(const Work *work, Job *job) {
    Input source;
    if (input_read(&source, job->source, work->request->options.max_size, &job->log)) {
        convert_input(work, job, &source);
        free(source.bytes);
    }
    if (job->outcome.is_written || job->log.status != EXIT_REJECTED)
        return;
    /* Links to a page that was refused must still lead somewhere. */
    if (work->destination == TO_FOLDER && copy_file(work, job))
        log_note(&job->log, "unconverted", "copied unchanged");
    else if (work->destination == IN_PLACE)
        log_note(&job->log, "unconverted", "left unchanged");
}

/* In sites of its own, since what the run's sites remember must not change. */
static void try_page(const Work *work, Job *job, const Input *source, bool pins_sheets) {
    Sites sites = NEW_SITES(work);
    sites.pins_sheets = pins_sheets;
    unsoup_result_free(convert(&sites, job, source));
    sites_free(&sites);
}

/* Leaves the page linking to no sheet whose hash it does not have. */
static void hide_links_without_hash(Input *page) {
    Slice rest = input_bytes(page);
    for (const char *link = NULL; (link = slice_find_folded(rest, SLICE("<link")));) {
        rest = slice_between(link, slice_end(rest));
        if (!slice_find_folded(slice_split(&rest, '>'), HASH_ATTRIBUTE))
            page->bytes[link - page->bytes] = ' ';
    }
}

void job_pin_sheets(const Work *work, Job *job) {
    Input source;
    if (!input_read(&source, job->source, work->request->options.max_size, &job->log))
        return;
    if (slice_find_folded(input_bytes(&source), HASH_ATTRIBUTE))
        try_page(work, job, &source, false);
    if (job->log.status != EXIT_DONE) {
        hide_links_without_hash(&source);
        try_page(work, job, &source, true);
    }
    free(source.bytes);
}

static void mend_input(const Work *work, Job *job, const Input *source) {
    Audience audience = log_audience(&job->log);
    unsoup_result *result = NULL;
    log_outcome(&job->log, unsoup_mend_sheet(work->converter, source->bytes, source->length,
                                             audience.listener, audience.context, &result));
    Slice mended = result ? (Slice){result->xhtml, result->length} : input_bytes(source);
    job->outcome.is_mended = !slice_equals(mended, input_bytes(source));
    if (job->outcome.is_mended)
        job->outcome.is_written = write_result(work, job, source, mended);
    unsoup_result_free(result);
}

static bool is_too_large_to_mend(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && status.st_size > LIMIT_LINKED_BYTES;
}

static void publish_sheet(const Work *work, Job *job) {
    Input source = {0};
    if (sheets_is_pinned(work->sheets, job)) {
        log_note(&job->log, "unconverted",
                 "left unchanged: a page that is left alone has its hash");
    } else if (!is_too_large_to_mend(job->source)) {
        if (!input_read(&source, job->source, LIMIT_LINKED_BYTES, &job->log))
            return;
        mend_input(work, job, &source);
        free(source.bytes);
    }
    if (work->destination == TO_FOLDER && !job->outcome.is_mended)
        job->outcome.is_written = copy_file(work, job);
}

void job_run(const Work *work, Job *job) {
    if (job->log.status != EXIT_DONE)
        return;
    if (job->kind == JOB_PAGE)
        convert_page(work, job);
    else if (job->kind == JOB_SHEET)
        publish_sheet(work, job);
    else if (job->kind == JOB_COPY)
        job->outcome.is_written = copy_file(work, job);
    else if (job->kind == JOB_LINK)
        job->outcome.is_written = copy_link(work, job);
}
