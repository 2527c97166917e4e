/* A listed file keeps its whole path in the output folder, so that any number of processes can each
 * be given a part of one archive. */
#include "program/batch/choice.h"
#include "program/batch/files.h"
#include "program/batch/plan.h"

#include <errno.h>

static bool set_target(const Plan *plan, const char *source, Path target, Log *log) {
    Slice relative = slice_of(source + strspn(source, "/"));
    return path_join(target, slice_of(plan->run->output), relative) ||
           log_write_failure(log, target);
}

static bool mirror_folder(const Plan *plan, Slice folder, Log *log) {
    Path source;
    Path target;
    path_join(source, folder, SLICE(""));
    Slice name = path_name(source);
    if (plan->phase == PHASE_DRY_RUN || name.length == 0 || slice_is(name, "."))
        return true;
    return set_target(plan, source, target, log) && copy_folder(source, target, false, NULL, log);
}

static bool mirror_parents(Plan *plan, Job *job) {
    Slice folder = path_folder(job->source);
    if (folder.length && slice_is(folder, plan->ready_folder))
        return true;
    for (size_t length = 1; length < folder.length; length++)
        if (folder.at[length] == '/' && !mirror_folder(plan, (Slice){folder.at, length}, &job->log))
            return false;
    return path_join(plan->ready_folder, folder, SLICE(""));
}

static bool prepare_target(Plan *plan, Job *job) {
    if (path_has_dots(job->source)) {
        log_error(
            &job->log, EXIT_ERROR, "write",
            "a path in the list must not contain .., which could lead out of the output folder");
        return false;
    }
    return set_target(plan, job->source, job->target, &job->log) && mirror_parents(plan, job);
}

static bool leads_through_output(const Plan *plan, const char *source) {
    Path folder;
    Slice parents = path_folder(source);
    for (size_t length = 2; length <= parents.length; length++)
        if (parents.at[length - 1] == '/' &&
            path_join(folder, (Slice){parents.at, length}, SLICE("")) &&
            is_same_file(folder, plan->run->output))
            return true;
    return false;
}

/* Earlier results are not sources. If the list names the output folder itself, as `find .` does,
 * everything in that folder is skipped. Otherwise only the files with a stamp are. */
bool is_listed_output(Plan *plan, const char *source) {
    if (!plan->run->output || is_same_file(".", plan->run->output))
        return false;
    if (file_type_at(source) == FOUND_FOLDER && is_same_file(source, plan->run->output)) {
        plan->has_listed_output = true;
        return true;
    }
    return leads_through_output(plan, source) && (plan->has_listed_output || has_stamp(source));
}

void plan_listed(Plan *plan, Job *job) {
    if (is_standard_stream(job->source))
        path_copy(job->source, "./-");
    path_copy(job->target, job->source);
    if (is_inside_tool_data(job->source)) {
        note_tool_data(job);
        return;
    }
    Found found = file_type_at(job->source);
    if (found == FOUND_FAILURE && errno == ENOENT) { /* The quotes show any stray spaces. */
        log_error(&job->log, EXIT_ERROR, "read", "cannot read: %s; '%s' is listed", strerror(errno),
                  job->source);
        return;
    }
    if (found != FOUND_FAILURE && plan->run->output && !prepare_target(plan, job))
        return;
    /* A listed folder is made but not walked, since what is in it is usually listed too. */
    if (found != FOUND_FOLDER)
        plan_file(plan, job, found);
    else if (plan->run->output)
        mirror_folder(plan, slice_of(job->source), &job->log);
}
