#include "program/batch/run.h"

#include "base/bounds.h"
#include "convert/api/converter.h"
#include "program/batch/choice.h"
#include "program/batch/files.h"
#include "program/batch/sites.h"
#include "program/files/output.h"
#include "program/report/report.h"

#include <stdlib.h>

#define INTEGRITY SLICE("integrity")

static bool write_output(Job *job, Slice result) {
    Output output;
    if (!output_open(&output, job->target, &job->log))
        return false;
    put_slice(output.stream, result);
    return output_close(&output, &job->log);
}

static bool write_result(const Run *run, Job *job, const Input *source, Slice result) {
    if (run->destination == TO_OUTPUT)
        return write_output(job, result);
    if (run->destination == TO_FOLDER)
        return write_into_folder(run, job, result);
    return job->log.status == EXIT_DONE && replace_source(run, job, source, result);
}

static void record_outcome(const Request *request, Job *job, const unsoup_result *result,
                           bool is_valid) {
    Outcome *outcome = &job->outcome;
    outcome->needs_review = result->needs_review;
    outcome->validity = !is_valid ? INVALID : has_flag(request, FLAG_NO_CHECK) ? UNCHECKED : VALID;
    snprintf(outcome->encoding, sizeof outcome->encoding, "%s", result->encoding);
    snprintf(outcome->doctype, sizeof outcome->doctype, "%s", result->doctype);
    if (has_flag(request, FLAG_FAIL_ON_LOSS) && tally_events(&job->log.tally, UNSOUP_LOSS))
        log_error(&job->log, EXIT_REJECTED, "fail-on-loss",
                  "something was lost, and --fail-on-loss makes that an error");
}

/* NULL if the page is refused. */
static unsoup_result *convert(Sites *sites, Job *job, const Input *source) {
    unsoup_result *result = NULL;
    unsoup_status status = sites_convert(sites, job, source, &result);
    log_outcome(&job->log, status);
    if (result)
        record_outcome(sites->run->request, job, result, status == UNSOUP_OK);
    return result;
}

/* Converting breaks template code, and the source is the only copy that the server runs. */
static bool is_template_in_place(const Run *run, const Job *job) {
    return run->destination == IN_PLACE && log_has_loss(&job->log, TEMPLATE_CODE_RULE);
}

static void convert_input(const Run *run, Job *job, const Input *source) {
    unsoup_result *result = convert(run->sites, job, source);
    const char *linked_output = run->sites->linked_output;
    if (run->destination == TO_OUTPUT && linked_output)
        log_linked_output(&job->log, linked_output);
    else if (result && is_template_in_place(run, job))
        job->outcome.is_left_alone = true;
    else if (result)
        job->outcome.is_written =
            write_result(run, job, source, (Slice){result->xhtml, result->length});
    if (result && run->request->reports[REPORT_HTML])
        views_keep(job, input_bytes(source), (Slice){result->xhtml, result->length});
    unsoup_result_free(result);
}

/* Returns why the file is copied, or NULL to convert it. A single file is always converted. */
static const char *why_copied(const Run *run, const Job *job, const Input *source) {
    if (!is_batch(run->request) || choice_of(run, job->source) == CHOICE_INCLUDED)
        return NULL;
    if (has_source(&run->files->must_not_change, job))
        return "the server includes it in another page";
    return guess_file_kind(run->converter, input_bytes(source)).not_a_page;
}

static void copy_unchanged(const Run *run, Job *job) {
    if (run->destination == TO_FOLDER)
        job->outcome.is_written = copy_file(run, job);
}

static void convert_or_copy(const Run *run, Job *job, const Input *source) {
    const char *reason = why_copied(run, job, source);
    if (reason) {
        job->kind = JOB_COPY;
        job->outcome.is_not_a_page = true;
        log_note(&job->log, NOT_A_PAGE_RULE, "%s unchanged, since it is not a whole page: %s",
                 run->destination == TO_FOLDER ? "copied" : "left", reason);
        copy_unchanged(run, job);
    } else {
        convert_input(run, job, source);
    }
    if (reason || log_has_loss(&job->log, SERVER_INCLUDE_RULE))
        find_included_files(run, job, input_bytes(source), false);
}

static void convert_page(const Run *run, Job *job) {
    Input source;
    if (input_read(&source, job->source, run->request->options.max_size, &job->log)) {
        convert_or_copy(run, job, &source);
        free(source.bytes);
    }
    bool is_refused = !job->outcome.is_written && job->log.status == EXIT_REJECTED;
    /* Links to a page that was refused must still lead somewhere. */
    if (run->destination == TO_FOLDER && is_refused && copy_file(run, job))
        log_note(&job->log, "unconverted", "copied unchanged");
    else if (run->destination == IN_PLACE && (is_refused || job->outcome.is_left_alone))
        log_note(&job->log, "unconverted", "left unchanged");
}

/* Converts a page and discards the result. It uses its own Sites, so the run's cache is unchanged.
 */
static void try_page(const Run *run, Job *job, const Input *source, bool keeps_sheets) {
    Sites sites = NEW_SITES(run);
    sites.is_trial = true;
    sites.keeps_sheets = keeps_sheets;
    unsoup_result_free(convert(&sites, job, source));
    sites_free(&sites);
}

/* Only --in-place tries the conversion. Elsewhere, a page over a limit counts as converted. */
static bool will_convert(const Run *run, Job *job, const Input *source) {
    if (kind_of_file(run, job->source) != JOB_PAGE)
        return false;
    if (guess_file_kind(run->converter, input_bytes(source)).is_binary ||
        why_copied(run, job, source))
        return false;
    if (run->destination == IN_PLACE)
        try_page(run, job, source, false);
    return job->log.status == EXIT_DONE && !is_template_in_place(run, job);
}

bool job_would_convert(const Run *run, const char *file, const Root *root) {
    Job job = {.read_reason = FROM_FOLDER, .tree = root->resolved};
    Input source = {0};
    bool is_converted = path_copy(job.source, file) && kind_of_file(run, file) == JOB_PAGE &&
                        input_read(&source, file, run->request->options.max_size, &job.log) &&
                        will_convert(run, &job, &source);
    free(source.bytes);
    log_free(&job.log);
    return is_converted;
}

/* Disables each <link> that has no `integrity`, so that a conversion reads only the other ones. */
static void hide_links_without_integrity(Input *page) {
    Slice rest = input_bytes(page);
    for (const char *link = NULL; (link = slice_find_folded(rest, SLICE("<link")));) {
        rest = slice_between(link, slice_end(rest));
        if (!slice_find_folded(slice_split(&rest, '>'), INTEGRITY))
            page->bytes[link - page->bytes] = ' ';
    }
}

void job_find_files_to_keep(const Run *run, Job *job) {
    Input source;
    if (!input_read(&source, job->source, run->request->options.max_size, &job->log))
        return;
    if (run->destination == IN_PLACE)
        find_included_files(run, job, input_bytes(&source), true);
    if (slice_find_folded(input_bytes(&source), INTEGRITY) && !will_convert(run, job, &source)) {
        hide_links_without_integrity(&source);
        try_page(run, job, &source, true);
    }
    free(source.bytes);
}

static void mend_input(const Run *run, Job *job, const Input *source) {
    EventSink sink = log_sink(&job->log);
    unsoup_result *result = NULL;
    log_outcome(&job->log, unsoup_mend_sheet(run->converter, source->bytes, source->length,
                                             sink.listener, sink.context, &result));
    Slice mended = result ? (Slice){result->xhtml, result->length} : input_bytes(source);
    job->outcome.is_mended = !slice_equals(mended, input_bytes(source));
    if (job->outcome.is_mended)
        job->outcome.is_written = write_result(run, job, source, mended);
    unsoup_result_free(result);
}

static void mend_or_copy_sheet(const Run *run, Job *job) {
    Input source = {0};
    struct stat status;
    if (has_source(&run->files->must_not_change, job)) {
        log_note(&job->log, "unconverted",
                 "left unchanged: a page that is not converted checks this file with an integrity "
                 "attribute");
    } else if (stat(job->source, &status) != 0 || status.st_size <= LIMIT_LINKED_BYTES) {
        if (!input_read(&source, job->source, LIMIT_LINKED_BYTES, &job->log))
            return;
        mend_input(run, job, &source);
        free(source.bytes);
    }
    if (!job->outcome.is_mended)
        copy_unchanged(run, job);
}

static void copy_other_file(const Run *run, Job *job) {
    hint_at_html(run, job);
    copy_unchanged(run, job);
}

void job_run(const Run *run, Job *job) {
    if (job->log.status != EXIT_DONE)
        return;
    if (job->kind == JOB_PAGE)
        convert_page(run, job);
    else if (job->kind == JOB_SHEET)
        mend_or_copy_sheet(run, job);
    else if (job->kind == JOB_COPY)
        copy_other_file(run, job);
    else if (job->kind == JOB_LINK)
        job->outcome.is_written = copy_link(run, job);
}
