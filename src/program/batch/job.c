#include "program/batch/job.h"

#include "base/bounds.h"
#include "convert/api/file_kind.h"
#include "program/batch/choice.h"
#include "program/batch/destination.h"
#include "program/batch/files.h"
#include "program/batch/hints.h"
#include "program/batch/sites.h"
#include "program/files/output.h"
#include "program/report/views.h"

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

/* Converting breaks template code, and the source is the only copy that the server runs. */
static bool is_template_in_place(const Work *work, const Job *job) {
    return work->destination == IN_PLACE && log_has_loss(&job->log, TEMPLATE_CODE_RULE);
}

static void convert_input(const Work *work, Job *job, const Input *source) {
    unsoup_result *result = convert(work->sites, job, source);
    const char *linked_output = work->sites->linked_output;
    if (work->destination == TO_OUTPUT && linked_output)
        log_linked_output(&job->log, linked_output);
    else if (result && is_template_in_place(work, job))
        job->outcome.is_left_alone = true;
    else if (result)
        job->outcome.is_written =
            write_result(work, job, source, (Slice){result->xhtml, result->length});
    if (result && work->request->reports[REPORT_HTML])
        views_keep(job, input_bytes(source), (Slice){result->xhtml, result->length});
    unsoup_result_free(result);
}

/* A lone file is converted whatever it holds. Returns NULL for a file to convert. */
static const char *why_copied(const Work *work, const Job *job, const Input *source) {
    if (!is_batch(work->request) || choice_of(work, job->source) == CHOICE_INCLUDED)
        return NULL;
    if (sheets_is_pinned(work->sheets, job))
        return "the server includes it in another page";
    return guess_file_kind(work->converter, input_bytes(source)).not_a_page;
}

static void pass_on(const Work *work, Job *job) {
    if (work->destination == TO_FOLDER)
        job->outcome.is_written = copy_file(work, job);
}

static void convert_or_copy(const Work *work, Job *job, const Input *source) {
    const char *reason = why_copied(work, job, source);
    if (reason) {
        job->kind = JOB_COPY;
        job->outcome.is_not_a_page = true;
        log_note(&job->log, NOT_A_PAGE_RULE, "%s unchanged, since it is not a whole page: %s",
                 work->destination == TO_FOLDER ? "copied" : "left", reason);
        pass_on(work, job);
    } else {
        convert_input(work, job, source);
    }
    if (reason || log_has_loss(&job->log, SERVER_INCLUDE_RULE))
        hint_at_included_files(work, job, source);
}

static void convert_page(const Work *work, Job *job) {
    Input source;
    if (input_read(&source, job->source, work->request->options.max_size, &job->log)) {
        convert_or_copy(work, job, &source);
        free(source.bytes);
    }
    bool is_refused = !job->outcome.is_written && job->log.status == EXIT_REJECTED;
    /* Links to a page that was refused must still lead somewhere. */
    if (work->destination == TO_FOLDER && is_refused && copy_file(work, job))
        log_note(&job->log, "unconverted", "copied unchanged");
    else if (work->destination == IN_PLACE && (is_refused || job->outcome.is_left_alone))
        log_note(&job->log, "unconverted", "left unchanged");
}

/* In sites of its own, since what the run's sites remember must not change. */
static void try_page(const Work *work, Job *job, const Input *source, bool pins_sheets) {
    Sites sites = NEW_SITES(work);
    sites.is_trial = true;
    sites.pins_sheets = pins_sheets;
    unsoup_result_free(convert(&sites, job, source));
    sites_free(&sites);
}

/* In an output folder, the rare page that is refused for a limit is not foreseen. */
static bool will_convert(const Work *work, Job *job, const Input *source) {
    if (kind_of_file(work, job->source) != JOB_PAGE)
        return false;
    if (guess_file_kind(work->converter, input_bytes(source)).is_binary ||
        why_copied(work, job, source))
        return false;
    if (work->destination == IN_PLACE)
        try_page(work, job, source, false);
    return job->log.status == EXIT_DONE && !is_template_in_place(work, job);
}

bool job_would_convert(const Work *work, const char *file, const Root *root) {
    Job job = {.reading = READ_FOUND, .tree = root->resolved};
    Input source = {0};
    bool is_converted = path_copy(job.source, file) && kind_of_file(work, file) == JOB_PAGE &&
                        input_read(&source, file, work->request->options.max_size, &job.log) &&
                        will_convert(work, &job, &source);
    free(source.bytes);
    log_free(&job.log);
    return is_converted;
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
    if (work->destination == IN_PLACE)
        pin_included_files(work, job, &source);
    if (slice_find_folded(input_bytes(&source), HASH_ATTRIBUTE) &&
        !will_convert(work, job, &source)) {
        hide_links_without_hash(&source);
        try_page(work, job, &source, true);
    }
    free(source.bytes);
}

static void mend_input(const Work *work, Job *job, const Input *source) {
    EventSink sink = log_sink(&job->log);
    unsoup_result *result = NULL;
    log_outcome(&job->log, unsoup_mend_sheet(work->converter, source->bytes, source->length,
                                             sink.listener, sink.context, &result));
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
    if (!job->outcome.is_mended)
        pass_on(work, job);
}

static void copy_other_file(const Work *work, Job *job) {
    hint_at_html(work, job);
    pass_on(work, job);
}

void job_run(const Work *work, Job *job) {
    if (job->log.status != EXIT_DONE)
        return;
    if (job->kind == JOB_PAGE)
        convert_page(work, job);
    else if (job->kind == JOB_SHEET)
        publish_sheet(work, job);
    else if (job->kind == JOB_COPY)
        copy_other_file(work, job);
    else if (job->kind == JOB_LINK)
        job->outcome.is_written = copy_link(work, job);
}
