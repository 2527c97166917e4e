/* Before a run writes anything, it goes through its plan for the guard: once for what it reads, and
 * once for what it writes, and for the sheets that it must not. */
#include "program/batch/choice.h"
#include "program/batch/destination.h"
#include "program/batch/plan.h"
#include "program/batch/sheets.h"

#include <stdlib.h>

typedef struct {
    const Work *work;
    Guard *guard;
    size_t pages;
    bool *is_pattern_used;                       /* NULL for want of memory. */
    bool has_relative_paths, has_absolute_paths; /* In the list. */
} Survey;

static void note_source(Survey *survey, Job *job) {
    bool is_plain_file = job->kind == JOB_PAGE || job->kind == JOB_SHEET || job->kind == JOB_COPY;
    if (!is_plain_file || job->reading != READ_FOUND || !guard_is_at_ease(survey->guard))
        guard_source(survey->guard, job->source, job->reading);
    if (is_plain_file && survey->is_pattern_used)
        mark_used_patterns(survey->work, job->source, survey->is_pattern_used);
    survey->pages += job->kind == JOB_PAGE;
    if (job->kind == JOB_SHEET)
        sheets_note_job(survey->work->sheets, job);
    if (job->reading == READ_LISTED) {
        survey->has_absolute_paths |= job->source[0] == '/';
        survey->has_relative_paths |= job->source[0] != '/';
    }
}

/* Paths of one kind lead to different targets, and so do operands. */
static bool are_targets_contested(const Survey *survey) {
    bool has_operands = survey->work->request->operand_count > 0;
    return survey->has_absolute_paths + survey->has_relative_paths + has_operands > 1;
}

static void note_target(Survey *survey, Job *job) {
    if (job->kind != JOB_NONE)
        guard_target(survey->guard, job->target, job->source, are_targets_contested(survey));
}

static void note_hashes(Survey *survey, Job *job) {
    if (job->kind == JOB_PAGE || (job->kind == JOB_COPY && has_page_name(job->source)))
        job_pin_sheets(survey->work, job);
}

static void rehearse(Survey *survey, const Plan *plan, void (*note)(Survey *, Job *)) {
    Plan rehearsal = *plan;
    rehearsal.is_rehearsal = true;
    list_rewind(&plan->list);
    for (bool has_job = true; has_job && !survey->guard->has_refused;) {
        Job job;
        job.kind = JOB_NONE;
        job.log = (Log){0};
        has_job = plan_next(&rehearsal, &job);
        if (has_job)
            note(survey, &job);
        log_free(&job.log);
    }
    walk_stop(&rehearsal.walk);
    list_rewind(&plan->list);
}

/* The folders whose names the output folder repeats. */
static void note_trees(const Survey *survey) {
    const Request *request = survey->work->request;
    for (size_t i = 0; i < request->operand_count; i++) {
        Path folder;
        if (operand_tree(request, request->operands[i], folder))
            guard_source_tree(survey->guard, folder);
    }
    if (survey->has_relative_paths)
        guard_source_tree(survey->guard, ".");
    if (survey->has_absolute_paths)
        guard_source_tree(survey->guard, "/");
}

/* A part of a list may well have no file for a pattern. */
static void note_unused_patterns(const Survey *survey) {
    const Request *request = survey->work->request;
    if (!survey->is_pattern_used || !is_batch(request) || has_flag(request, FLAG_FILES_FROM))
        return;
    for (size_t i = 0; i < request->pattern_count && !survey->guard->has_refused; i++) {
        Log log = {.detail = console_detail(&request->console)};
        if (!survey->is_pattern_used[i])
            log_note(
                &log, "unused-pattern",
                "%s '%s' matches no file; a pattern starts inside the folder that is converted",
                flags[request->patterns[i].flag].name, request->patterns[i].glob);
        console_finish_log(&request->console, PROGRAM_NAME, &log);
    }
}

size_t plan_survey(const Plan *plan, Guard *guard) {
    const Work *work = plan->work;
    Survey survey = {.work = work, .guard = guard};
    survey.is_pattern_used = calloc(work->request->pattern_count + 1, sizeof(bool));
    rehearse(&survey, plan, note_source);
    note_unused_patterns(&survey);
    free(survey.is_pattern_used);
    if (work->destination != TO_OUTPUT)
        note_trees(&survey);
    if (work->destination == TO_FOLDER &&
        (!guard_is_at_ease(guard) || are_targets_contested(&survey)))
        rehearse(&survey, plan, note_target);
    if (work->sheets->writes_other_files &&
        (work->destination == IN_PLACE || has_flag(work->request, FLAG_EXCLUDE)))
        rehearse(&survey, plan, note_hashes);
    return survey.pages;
}
