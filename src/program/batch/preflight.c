/* The checks before a run writes anything. They go through the plan up to three times: for the
 * sources, for the targets, and for the files that must not change. */
#include "program/batch/choice.h"
#include "program/batch/plan.h"
#include "program/report/report.h"

typedef struct {
    const Run *run;
    Plan *plan;
    Guard *guard;
    bool has_relative_paths, has_absolute_paths; /* The kinds of path that the list has. */
} Preflight;

static void note_source(Preflight *check, Job *job) {
    bool is_plain_file = job->kind == JOB_PAGE || job->kind == JOB_SHEET || job->kind == JOB_COPY;
    if (!is_plain_file || job->read_reason != FROM_FOLDER || !guard_has_no_overlap(check->guard))
        guard_source(check->guard, job->source, job->read_reason);
    if (is_plain_file)
        mark_used_patterns(check->run, job->source);
    check->plan->page_count += job->kind == JOB_PAGE;
    check->plan->sheet_count += job->kind == JOB_SHEET;
    RunFiles *files = check->run->files;
    Path path;
    if (job->kind == JOB_SHEET && check->plan->list.stream &&
        path_resolve(path, job->source, NULL, NULL))
        run_files_add(files, &files->sheets_with_job, path);
    if (job->read_reason == FROM_LIST) {
        check->has_absolute_paths |= job->source[0] == '/';
        check->has_relative_paths |= job->source[0] != '/';
    }
}

/* Two sources can have the same target only if they are of different kinds. For example, the listed
 * paths "/a.html" and "a.html" both go to "out/a.html". */
static bool may_targets_collide(const Preflight *check) {
    bool has_operands = check->run->request->operand_count > 0;
    return check->has_absolute_paths + check->has_relative_paths + has_operands > 1;
}

static void note_target(Preflight *check, Job *job) {
    if (job->kind != JOB_NONE)
        guard_target(check->guard, job->target, job->source, may_targets_collide(check));
}

static void note_files_to_keep(Preflight *check, Job *job) {
    if (job->kind == JOB_PAGE || (job->kind == JOB_COPY && has_page_name(job->source)))
        job_find_files_to_keep(check->run, job);
}

static void for_each_job(Preflight *check, void (*visit)(Preflight *, Job *)) {
    plan_restart(check->plan, PHASE_DRY_RUN);
    for (Job job; !check->guard->has_refused && plan_next(check->plan, &job); log_free(&job.log))
        visit(check, &job);
}

/* The source folders that correspond to the output folder. */
static void note_trees(const Preflight *check) {
    const Request *request = check->run->request;
    for (size_t i = 0; i < request->operand_count; i++) {
        Path folder;
        if (operand_tree(request, request->operands[i], folder))
            guard_source_tree(check->guard, folder);
    }
    if (check->has_relative_paths)
        guard_source_tree(check->guard, ".");
    if (check->has_absolute_paths)
        guard_source_tree(check->guard, "/");
}

/* There is no note under --files-from: the list may be only one part of a site. */
static void note_unused_patterns(const Preflight *check) {
    const Request *request = check->run->request;
    if (!is_batch(request) || has_flag(request, FLAG_FILES_FROM))
        return;
    for (size_t i = 0; i < request->pattern_count && !check->guard->has_refused; i++) {
        Log log = {.verbosity = request->console.verbosity};
        if (!request->patterns[i].is_used)
            log_note(&log, "unused-pattern",
                     "%s '%s' matches no file; patterns are relative to the folder that is %s",
                     flags[request->patterns[i].flag].name, request->patterns[i].glob,
                     action_on_pages(check->run));
        console_finish_log(&request->console, PROGRAM_NAME, &log);
    }
}

bool plan_preflight(Plan *plan, Guard *guard) {
    const Run *run = plan->run;
    reports_guard(guard, run->request);
    if (run->destination == TO_OUTPUT)
        guard_output(guard, output_path(run->request), false);
    if (run->output)
        guard_output_folder(guard, run->output);
    guard_options(guard, run->request);
    Preflight check = {.run = run, .plan = plan, .guard = guard};
    for_each_job(&check, note_source);
    note_unused_patterns(&check);
    if (run->destination == NO_RESULTS)
        return !guard->has_refused;
    if (run->destination != TO_OUTPUT)
        note_trees(&check);
    if (run->destination == TO_FOLDER &&
        (!guard_has_no_overlap(guard) || may_targets_collide(&check)))
        for_each_job(&check, note_target);
    if (run->writes_other_files &&
        (run->destination == IN_PLACE || has_flag(run->request, FLAG_EXCLUDE)))
        for_each_job(&check, note_files_to_keep);
    return !guard->has_refused;
}
