/* A listed file keeps its whole path in the output folder, so that any number of processes can each
 * be given a part of one archive. */
#include "cli/batch/files.h"
#include "cli/batch/plan.h"

static Slice without_root(Slice path) {
    while (path.length && path.at[0] == '/')
        path = slice_from(path, 1);
    return path;
}

static bool climbs(Slice path) {
    while (path.length)
        if (slice_is(slice_split(&path, '/'), ".."))
            return true;
    return false;
}

static bool set_target(const Plan *plan, Slice source, Path target, Log *log) {
    return path_join(target, slice_of(plan->output), without_root(source)) ||
           log_write_failure(log, target);
}

/* Returns false for a failure, and also, in silence, for what is inside the output folder. */
static bool mirror_folder(const Plan *plan, Slice folder, Log *log) {
    Path source;
    Path target;
    path_join(source, folder, SLICE(""));
    Slice name = path_name(source);
    if (name.length == 0 || slice_is(name, "."))
        return true;
    return !is_same_file(source, plan->output) && set_target(plan, folder, target, log) &&
           copy_folder(source, target, log);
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

static bool would_overwrite(const Job *job) {
    Path source;
    Path target;
    return path_join(source, path_folder(job->source), SLICE(".")) &&
           path_join(target, path_folder(job->target), SLICE(".")) && is_same_file(source, target);
}

static bool prepare_target(Plan *plan, Job *job) {
    if (climbs(slice_of(job->source))) {
        log_error(&job->log, EXIT_TROUBLE, "write",
                  "a listed path with .. has no place in the output folder");
        return false;
    }
    if (!set_target(plan, slice_of(job->source), job->target, &job->log))
        return false;
    if (would_overwrite(job)) {
        log_error(&job->log, EXIT_TROUBLE, "write",
                  "its result would overwrite it; see --in-place");
        return false;
    }
    return mirror_parents(plan, job);
}

static bool is_in_output(const Plan *plan, const char *source) {
    Path folder;
    Slice parents = path_folder(source);
    for (size_t length = 1; length < parents.length; length++)
        if (parents.at[length] == '/' &&
            path_join(folder, (Slice){parents.at, length}, SLICE("")) &&
            is_same_file(folder, plan->output))
            return look_at(source) == FOUND_FILE;
    return false;
}

/* A list that names the output folder itself is a whole tree, in which that folder is passed over.
 */
static bool find_endangered(Plan *plan, Path source) {
    Log ignored = {0};
    bool is_found = false;
    while (!is_found && list_next(&plan->list, source, &ignored) &&
           !is_same_file(source, plan->output))
        is_found = is_in_output(plan, source);
    log_free(&ignored);
    return is_found;
}

void spare_listed_sources(Plan *plan, Log *log) {
    Path source;
    bool is_spooled = list_spool(&plan->list);
    if (is_spooled && find_endangered(plan, source))
        log_error(log, EXIT_TROUBLE, "write",
                  "%s is listed, and is in the output folder, where a result could overwrite it",
                  source);
    else if (!is_spooled || !list_rewind(&plan->list))
        log_read_failure(log);
}

void plan_listed(Plan *plan, Job *job) {
    if (is_standard_stream(job->source))
        path_copy(job->source, "./-");
    path_copy(job->target, job->source);
    Found found = look_at(job->source);
    if (found != FOUND_FAILURE && plan->output && !prepare_target(plan, job))
        return;
    /* A listed folder is made but not walked, since what is in it is usually listed too. */
    if (found != FOUND_FOLDER)
        plan_file(plan, job, found);
    else if (plan->output)
        mirror_folder(plan, slice_of(job->source), &job->log);
}
