#include "program/batch/sites.h"

#include "program/batch/choice.h"
#include "program/batch/plan.h"

#include <stdlib.h>

/* The path that a --files-from list would have for a file in the root. Returns false if the output
 * folder has no place for that path. */
static bool name_in_list(const Run *run, const Root *root, const char *path, Path name) {
    const char *inner = path_within(path, root->resolved);
    if (!inner)
        return false;
    if (!path_has_dots(root->spelt))
        return path_join(name, slice_of(root->spelt), slice_of(inner));
    const char *near = *root->spelt == '/' ? path : path_within(path, run->current_folder);
    return (near || run->destination == IN_PLACE) && path_copy(name, near ? near : path);
}

static bool is_in_run(const Run *run, const Root *root, const char *path) {
    Path name;
    return find_path_or_parent(&run->files->operands, path, name) ||
           (has_flag(run->request, FLAG_FILES_FROM) && name_in_list(run, root, path, name));
}

typedef struct {
    const Run *run;
    const Root *root;
    bool leaves_output;
} LinkCheck;

/* A symbolic link is copied as it is, so its copy may lead back to the sources. */
static void check_link(const char *link, void *context) {
    LinkCheck *check = context;
    Path content;
    Path top;
    read_link(content, link);
    path_copy(top, link);
    path_to_parent(top);
    for (Slice rest = slice_of(content); rest.length;)
        if (slice_is(slice_split(&rest, '/'), ".."))
            path_to_parent(top);
    check->leaves_output |= *content == '/' || !is_in_run(check->run, check->root, top);
}

bool sheets_will_mend(const Run *run, const Root *root, const char *linked, const char *path) {
    if (map_get(&run->files->must_not_change, slice_of(path)))
        return false;
    if (map_get(&run->files->operands, slice_of(linked)))
        return kind_of_file(run, linked) == JOB_SHEET;
    LinkCheck check = {run, root, false};
    Path ignored;
    if (run->destination != IN_PLACE && strcmp(linked, path) != 0)
        path_resolve(ignored, linked, check_link, &check);
    return !check.leaves_output && kind_of_file(run, path) == JOB_SHEET &&
           !is_inside_tool_data(path_from_operand(run, path)) && is_in_run(run, root, path);
}

/* The preflight check did not see this job, so the guard is asked now. */
static void run_unlisted_job(const Run *run, Job *job) {
    plan_listed(&(Plan){.run = run}, job);
    if (run->output && guard_knows(run->guard, job->target))
        log_error(&job->log, EXIT_ERROR, "write", "not mended: this run also reads or writes '%s'",
                  job->target);
    else if (!has_source(&run->files->must_not_change, job))
        log_note(
            &job->log, "unlisted-sheet",
            "this style sheet is not in the list, but is mended because a listed page links to it");
    job_run(run, job);
    sheets_note_failure(run->files, job);
}

static void add_unlisted_job(const Run *run, const char *source) {
    RunFiles *files = run->files;
    Job **jobs = realloc(files->unlisted, (files->unlisted_count + 1) * sizeof(Job *));
    files->unlisted = jobs ? jobs : files->unlisted;
    Job *job = jobs ? malloc(sizeof *job) : NULL;
    if (!job) {
        files->is_out_of_memory = true;
        return;
    }
    *job = (Job){.read_reason = FROM_LIST, .log.verbosity = SHOW_EVERYTHING};
    path_copy(job->source, source);
    jobs[files->unlisted_count++] = job;
    run_unlisted_job(run, job);
}

void mend_unlisted_sheet(const Run *run, const Root *root, const char *path) {
    RunFiles *files = run->files;
    Path source;
    pthread_mutex_lock(&files->lock);
    if (!map_get(&files->sheets_with_job, slice_of(path)) &&
        name_in_list(run, root, path, source)) {
        run_files_add(files, &files->sheets_with_job, path);
        add_unlisted_job(run, source);
    }
    pthread_mutex_unlock(&files->lock);
}

void sheets_note_failure(RunFiles *files, const Job *job) {
    Path path;
    if (job->log.status != EXIT_DONE && path_resolve(path, job->source, NULL, NULL))
        run_files_add(files, &files->failed, path);
}

bool sheets_has_failed(RunFiles *files, const char *path) {
    Path found;
    pthread_mutex_lock(&files->lock);
    bool has_failed = find_path_or_parent(&files->failed, path, found);
    pthread_mutex_unlock(&files->lock);
    return has_failed;
}
