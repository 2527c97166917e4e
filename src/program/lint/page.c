/* Checks one page, and reads for the library the folders and pages that its links lead to. */
#include "base/bounds.h"
#include "convert/api/converter.h"
#include "program/files/input.h"
#include "program/lint/lint.h"

#include <dirent.h>
#include <stdlib.h>

static void close_folder(void *folder) {
    closedir(folder);
}

static bool list_folder(const char *path, Buffer *out) {
    DIR *folder = opendir(path);
    if (folder)
        arena_own(out->arena, folder, close_folder);
    for (const struct dirent *entry = NULL; folder && (entry = readdir(folder));)
        buffer_add(out, (Slice){entry->d_name, strlen(entry->d_name) + 1});
    return folder != NULL;
}

static bool read_linked(const LinkSite *site, const char *path, bool is_folder, Buffer *out) {
    Path root;
    Path resolved;
    if (!realpath(path, resolved) || !realpath(site->root, root) || !path_within(resolved, root))
        return false;
    if (is_folder)
        return list_folder(resolved, out);
    Log ignored = {0};
    Input input;
    bool is_read =
        is_regular_file(resolved) && input_read(&input, resolved, LIMIT_LINKED_BYTES, &ignored);
    log_free(&ignored);
    if (is_read) {
        arena_own(out->arena, input.bytes, free);
        buffer_add(out, input_bytes(&input));
    }
    return is_read;
}

void lint_page(const Run *run, Job *job) {
    Input source;
    if (job->kind != JOB_PAGE || job->log.status != EXIT_DONE ||
        !input_read(&source, job->source, run->request->options.max_size, &job->log))
        return;
    Root root;
    Path folder;
    Path page;
    LinkSite site = {run->links, folder, page, has_flag(run->request, FLAG_ROOT), read_linked};
    bool has_site = (site.is_root_sure || job->read_reason == FROM_FOLDER) &&
                    find_root(run->request, job, &root, page) && *root.resolved &&
                    snprintf(folder, sizeof folder, "%s/", root.resolved) < PATH_MAX;
    log_outcome(&job->log, lint_in_site(run->converter, has_site ? &site : NULL, job->source,
                                        input_bytes(&source), log_sink(&job->log)));
    job->outcome.is_linted = job->log.status != EXIT_ERROR;
    free(source.bytes);
}
