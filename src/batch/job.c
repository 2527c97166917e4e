#include "batch/job.h"

#include "batch/files.h"
#include "files/output.h"

#include <stdlib.h>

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
    outcome->verdict = !is_valid ? INVALID : has_flag(request, FLAG_NO_CHECK) ? UNCHECKED : VALID;
    snprintf(outcome->encoding, sizeof outcome->encoding, "%s", result->encoding);
    snprintf(outcome->doctype, sizeof outcome->doctype, "%s", result->doctype);
    if (has_flag(request, FLAG_FAIL_ON_LOSS) && tally_events(&job->log.tally, UNSOUP_LOSS))
        log_error(&job->log, EXIT_REJECTED, "fail-on-loss", "something was lost");
}

static void convert_input(const Work *work, Job *job, const Input *source) {
    Audience audience = log_audience(&job->log);
    unsoup_result *result = NULL;
    unsoup_status status =
        unsoup_convert(work->converter, job->source, source->bytes, source->length,
                       audience.listener, audience.context, &result);
    log_outcome(&job->log, status);
    if (!result)
        return;
    judge(work->request, job, result, status == UNSOUP_OK);
    job->outcome.is_written =
        write_result(work, job, source, (Slice){result->xhtml, result->length});
    unsoup_result_free(result);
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

void job_run(const Work *work, Job *job) {
    if (job->log.status != EXIT_DONE)
        return;
    if (job->kind == JOB_PAGE)
        convert_page(work, job);
    else if (job->kind == JOB_COPY)
        job->outcome.is_written = copy_file(work, job);
    else if (job->kind == JOB_LINK)
        job->outcome.is_written = copy_link(work, job);
}
