#include "cli/batch/plan.h"

#include "cli/batch/destination.h"
#include "cli/batch/files.h"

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

bool plan_start(Plan *plan, const Work *work) {
    const Request *request = work->request;
    const char *list = request->values[FLAG_FILES_FROM];
    *plan = (Plan){.work = work, .walk.pages_only = work->destination == IN_PLACE};
    Log log = {0};
    if (list && !list_open(&plan->list, list)) {
        log_read_failure(&log);
    } else if (work->destination == TO_FOLDER) {
        plan->output = request->values[FLAG_OUTPUT];
        plan->output_is_ours = !is_folder(plan->output);
        if (plan->output_is_ours && !make_folders(plan->output))
            log_write_failure(&log, plan->output);
        if (list && !plan->output_is_ours)
            spare_listed_sources(plan, &log);
    }
    return console_finish_log(&request->console, list ? list : PROGRAM_NAME, &log) == EXIT_DONE;
}

void plan_file(const Plan *plan, Job *job, Found found) {
    if (found == FOUND_FAILURE)
        log_read_failure(&job->log);
    else if (found == FOUND_SPECIAL)
        log_note(&job->log, "special-file", "passed over: not a file, a folder or a link");
    else if (found == FOUND_FILE && has_page_name(job->source))
        job->kind = JOB_PAGE;
    else if (plan->output)
        job->kind = found == FOUND_LINK ? JOB_LINK : JOB_COPY;
}

static bool is_output(const Plan *plan, const char *folder) {
    return plan->output && is_same_file(folder, plan->output);
}

/* An output folder that was there before the run keeps its own permissions. */
static bool mirrors_folder(const Plan *plan, const Job *job) {
    return plan->output && (plan->output_is_ours || strcmp(job->target, plan->output) != 0);
}

static void enter_folder(Plan *plan, Job *job) {
    if (plan->walk.folder && is_output(plan, job->source))
        return;
    if (plan->output && is_same_file(job->target, plan->tree)) {
        log_error(&job->log, EXIT_TROUBLE, "write", "its results would overwrite the source");
        return;
    }
    if (mirrors_folder(plan, job) && !copy_folder(job->source, job->target, &job->log))
        return;
    if (!walk_enter(&plan->walk))
        log_read_failure(&job->log);
}

static void leave_folder(const Plan *plan, Job *job) {
    struct stat status;
    if (mirrors_folder(plan, job) && stat(job->source, &status) == 0 &&
        (status.st_mode & S_IRWXU) != S_IRWXU)
        job->kind = JOB_SEAL;
}

static void plan_found(Plan *plan, Job *job, Found found) {
    const char *inner = plan->walk.path + strlen(plan->tree);
    path_copy(job->source, plan->walk.path);
    if (!path_join(job->target, slice_of(plan->tree_target), slice_of(inner + (*inner == '/'))))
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
    const Request *request = plan->work->request;
    const char *output = request->values[FLAG_OUTPUT];
    if (plan->work->destination == TO_OUTPUT)
        return path_copy(job->target, output ? output : "-");
    return plan->output ? operand_target(request, job->source, job->target)
                        : path_copy(job->target, job->source);
}

/* Unlike those in a folder, symbolic links on the command line are followed. */
static void plan_named_file(const Plan *plan, Job *job, const struct stat *status) {
    if (!S_ISREG(status->st_mode))
        plan_file(plan, job, FOUND_SPECIAL);
    else if (!plan->output && look_at(job->source) == FOUND_LINK &&
             !realpath(job->source, job->target))
        log_read_failure(&job->log);
    else if (has_page_name(job->source) || !is_batch(plan->work->request))
        job->kind = JOB_PAGE;
    else {
        log_note(&job->log, "unconverted", "not converted: its name is not that of a page");
        plan_file(plan, job, FOUND_FILE);
    }
}

static void plan_operand(Plan *plan, Job *job, const char *operand) {
    struct stat status;
    bool is_streamed = plan->work->destination == TO_OUTPUT;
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
    if (list_next(&plan->list, job->source, &job->log)) {
        if (job->log.status == EXIT_DONE)
            plan_listed(plan, job);
        return true;
    }
    list_close(&plan->list);
    path_copy(job->source, plan->work->request->values[FLAG_FILES_FROM]);
    return job->log.status != EXIT_DONE;
}

bool plan_next(Plan *plan, Job *job) {
    const Request *request = plan->work->request;
    Found found = walk_next(&plan->walk);
    if (found != FOUND_NOTHING)
        plan_found(plan, job, found);
    else if (plan->operands_done < request->operand_count)
        plan_operand(plan, job, request->operands[plan->operands_done++]);
    else if (plan->work->destination == TO_OUTPUT && plan->operands_done++ == 0)
        plan_operand(plan, job, "-");
    else
        return plan->list.stream && plan_from_list(plan, job);
    return true;
}

size_t plan_count_pages(const Plan *plan) {
    const Request *request = plan->work->request;
    size_t pages = 0;
    for (size_t i = 0; i < request->operand_count && !plan->list.stream; i++) {
        Walk walk = {.pages_only = true};
        path_copy(walk.path, request->operands[i]);
        for (Found found = is_folder(walk.path) ? FOUND_FOLDER : FOUND_FILE; found != FOUND_NOTHING;
             found = walk_next(&walk)) {
            if (found == FOUND_FOLDER && !is_output(plan, walk.path))
                walk_enter(&walk);
            pages += found == FOUND_FILE && has_page_name(walk.path);
        }
    }
    return pages;
}

void plan_end(Plan *plan) {
    walk_stop(&plan->walk);
    list_close(&plan->list);
}
