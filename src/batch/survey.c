/* Before a run writes anything, it goes through its plan for the guard: once for what it reads, and
 * once for what it writes, or in place for the sheets that it must not. */
#include "batch/destination.h"
#include "batch/plan.h"
#include "batch/sheets.h"

typedef struct {
    const Work *work;
    Guard *guard;
    size_t pages;
    bool has_relative_paths, has_absolute_paths; /* In the list. */
} Survey;

static void note_source(Survey *survey, Job *job) {
    bool is_plain_file = job->kind == JOB_PAGE || job->kind == JOB_SHEET || job->kind == JOB_COPY;
    if (!is_plain_file || job->reading != READ_FOUND || !guard_is_at_ease(survey->guard))
        guard_source(survey->guard, job->source, job->reading);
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
    if (job->kind == JOB_PAGE)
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

size_t plan_survey(const Plan *plan, Guard *guard) {
    const Work *work = plan->work;
    Survey survey = {.work = work, .guard = guard};
    rehearse(&survey, plan, note_source);
    if (work->destination != TO_OUTPUT)
        note_trees(&survey);
    if (work->destination == TO_FOLDER &&
        (!guard_is_at_ease(guard) || are_targets_contested(&survey)))
        rehearse(&survey, plan, note_target);
    if (work->destination == IN_PLACE && work->sheets->writes_other_files)
        rehearse(&survey, plan, note_hashes);
    return survey.pages;
}
