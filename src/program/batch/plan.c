#include "program/batch/plan.h"

#include "program/batch/choice.h"
#include "program/batch/files.h"
#include "program/batch/sites.h"

#include <errno.h>
#include <stdlib.h>

/* Like mkdir -p. Other processes may be making the same folders. */
static bool make_folders(const char *folder) {
    Path path;
    if (!path_copy(path, folder))
        return false;
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, PERMISSION_BITS);
        *slash = '/';
    }
    if (mkdir(path, PERMISSION_BITS) != 0 && errno != EEXIST)
        return false;
    errno = ENOTDIR;
    return is_folder(path);
}

bool plan_make_output(Plan *plan, Log *log) {
    const char *output = plan->run->output;
    plan->output_is_ours = output && !is_folder(output);
    return !plan->output_is_ours || make_folders(output) || log_write_failure(log, output);
}

/* The report is not a source. If that file is not an earlier report, the guard refuses the run. */
static bool is_report(const Request *request, const char *path) {
    for (size_t i = 0; i < REPORT_FORMATS; i++)
        if (request->reports[i] && is_same_file(path, request->reports[i]))
            return true;
    return false;
}

void plan_file(const Plan *plan, Job *job, Found found) {
    if (found == FOUND_FILE && is_report(plan->run->request, job->source))
        return;
    if (found == FOUND_FAILURE)
        log_read_failure(&job->log);
    else if (found == FOUND_SPECIAL)
        log_note(&job->log, "special-file", "skipped: not a file, a folder or a link");
    else if (found == FOUND_FILE)
        job->kind = kind_of_file(plan->run, job->source);
    else if (plan->run->output)
        job->kind = JOB_LINK;
}

void note_tool_data(Job *job) {
    log_note(&job->log, "tool-data", "skipped: it belongs to a tool, not to the site");
}

static bool is_output(const Plan *plan, const char *folder) {
    return plan->run->output && is_same_file(folder, plan->run->output);
}

static bool make_target_folder(Plan *plan, Job *job) {
    bool is_root = plan->run->output && strcmp(job->target, plan->run->output) == 0;
    plan->walk.added_mode = 0;
    if (!plan->run->output || plan->phase == PHASE_DRY_RUN)
        return true;
    /* The output folder itself may be a symbolic link, and "link/." follows it. */
    Path target;
    path_join(target, slice_of(job->target), is_root ? SLICE(".") : SLICE(""));
    return copy_folder(job->source, target, is_root && plan->output_is_ours, &plan->walk.added_mode,
                       &job->log);
}

static void enter_folder(Plan *plan, Job *job) {
    bool is_whole_source = !plan->walk.folder && is_output(plan, job->target);
    if (is_output(plan, job->source) && !is_whole_source) {
        if (!plan->walk.folder)
            log_note(&job->log, "unconverted", "skipped: it is the output folder");
        return;
    }
    if (make_target_folder(plan, job) && !walk_enter(&plan->walk))
        log_read_failure(&job->log);
}

static void leave_folder(const Plan *plan, Job *job) {
    job->added_mode = plan->walk.added_mode;
    job->kind = job->added_mode ? JOB_RESTORE_MODE : JOB_NONE;
}

static void plan_found(Plan *plan, Job *job, Found found) {
    const char *inner = plan->walk.path + strlen(plan->tree);
    job->read_reason = FROM_FOLDER;
    job->tree = plan->tree;
    path_copy(job->source, plan->walk.path);
    if (found != FOUND_FOLDER_END && *inner && is_tool_data(path_name(job->source)))
        note_tool_data(job);
    else if (!path_join(job->target, slice_of(plan->tree_target),
                        slice_of(inner + (*inner == '/'))))
        log_write_failure(&job->log, job->target);
    else if (found == FOUND_FOLDER)
        enter_folder(plan, job);
    else if (found == FOUND_FOLDER_END)
        leave_folder(plan, job);
    else
        plan_file(plan, job, found);
}

static void plan_tree(Plan *plan, Job *job, const char *tree) {
    plan->tree = tree;
    path_copy(plan->walk.path, tree);
    path_copy(plan->tree_target, job->target);
    enter_folder(plan, job);
}

static bool set_operand_target(const Plan *plan, Job *job) {
    const Request *request = plan->run->request;
    if (plan->run->destination == TO_OUTPUT)
        return path_copy(job->target, output_path(request));
    return plan->run->output ? operand_target(request, plan->run->output, job->source, job->target)
                             : path_copy(job->target, job->source);
}

static void plan_regular_operand(const Plan *plan, Job *job) {
    bool is_excluded = choice_of(plan->run, job->source) == CHOICE_EXCLUDED;
    plan_file(plan, job, FOUND_FILE);
    if (!is_excluded && !is_batch(plan->run->request))
        job->kind = JOB_PAGE;
    else if (!is_excluded && job->kind == JOB_COPY)
        log_note(&job->log, "unconverted",
                 "not %s: its name does not end in .html, .htm, .xhtml or .shtml",
                 action_on_pages(plan->run));
}

/* Symbolic links on the command line are followed. Links inside a folder are not. */
static void plan_named_file(const Plan *plan, Job *job, const struct stat *status) {
    if (!S_ISREG(status->st_mode))
        plan_file(plan, job, FOUND_SPECIAL);
    else if (!plan->run->output && file_type_at(job->source) == FOUND_LINK &&
             !realpath(job->source, job->target))
        log_read_failure(&job->log);
    else
        plan_regular_operand(plan, job);
}

/* Whether the operand is read as a page without a look at what it is, so that it may be a pipe. */
static bool is_streamed_operand(const Run *run, const char *operand) {
    if (run->destination != NO_RESULTS)
        return run->destination == TO_OUTPUT;
    return is_standard_stream(operand) || (!is_batch(run->request) && !is_regular_file(operand));
}

static void plan_operand(Plan *plan, Job *job, const char *operand) {
    struct stat status;
    bool is_streamed = is_streamed_operand(plan->run, operand);
    job->read_reason = FROM_OPERAND;
    job->tree = NULL;
    if (!path_copy(job->source, operand) || (!is_streamed && stat(operand, &status) != 0))
        log_read_failure(&job->log);
    else if (!set_operand_target(plan, job))
        log_write_failure(&job->log, job->target);
    else if (is_streamed)
        job->kind = JOB_PAGE;
    else if (S_ISDIR(status.st_mode))
        plan_tree(plan, job, operand);
    else
        plan_named_file(plan, job, &status);
}

static bool plan_from_list(Plan *plan, Job *job) {
    job->read_reason = FROM_LIST;
    job->tree = NULL;
    while (list_next(&plan->list, job->source, &job->log)) {
        if (job->log.status != EXIT_DONE)
            return true;
        if (!is_listed_output(plan, job->source)) {
            plan_listed(plan, job);
            return true;
        }
    }
    plan->is_list_done = true;
    path_copy(job->source, plan->run->request->values[FLAG_FILES_FROM]);
    return job->log.status != EXIT_DONE;
}

static bool plan_any_job(Plan *plan, Job *job) {
    const Request *request = plan->run->request;
    Found found = walk_next(&plan->walk);
    if (found != FOUND_NOTHING)
        plan_found(plan, job, found);
    else if (plan->operands_done < request->operand_count)
        plan_operand(plan, job, request->operands[plan->operands_done++]);
    else if (!plan->list.stream && plan->operands_done++ == 0)
        plan_operand(plan, job, "-");
    else
        return plan->list.stream && !plan->is_list_done && plan_from_list(plan, job);
    return true;
}

static bool is_in_phase(const Plan *plan, const Job *job) {
    if (plan->phase == PHASE_SHEETS)
        return job->kind == JOB_SHEET || job->kind == JOB_RESTORE_MODE;
    return plan->phase != PHASE_REST || job->kind != JOB_SHEET;
}

bool plan_next(Plan *plan, Job *job) {
    for (;; log_free(&job->log)) {
        job->kind = JOB_NONE;
        job->outcome = (Outcome){0};
        job->log = (Log){.verbosity = plan->verbosity};
        if (!plan_any_job(plan, job))
            return false;
        if (is_in_phase(plan, job))
            return true;
        /* A folder that cannot be made is reported in the next phase, but its style sheets fail
         * now. */
        if (plan->phase == PHASE_SHEETS)
            sheets_note_failure(plan->run->files, job);
    }
}

void plan_restart(Plan *plan, Phase phase) {
    walk_stop(&plan->walk);
    if (plan->list.stream)
        fseek(plan->list.stream, 0, SEEK_SET);
    plan->phase = phase;
    plan->operands_done = 0;
    *plan->ready_folder = '\0';
    plan->has_listed_output = plan->is_list_done = false;
}
