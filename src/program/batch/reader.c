/* Reads the style sheets and scripts that the library asks for, from inside the root only. */
#include "base/bounds.h"
#include "look/site/site.h"
#include "program/batch/files.h"
#include "program/batch/sites.h"
#include "program/batch/walk.h"

#include <errno.h>
#include <stdlib.h>

/* These two functions return the reason why the file is not read, or NULL. */

static const char *read_regular_file(const char *path, Input *input) {
    struct stat status;
    if (lstat(path, &status) != 0)
        return errno == ENOENT ? "it is missing" : "it cannot be read";
    if (!S_ISREG(status.st_mode))
        return "it is not a regular file";
    if (status.st_size > LIMIT_LINKED_BYTES)
        return "it is over the size limit";
    Log ignored = {0};
    bool is_read = input_read(input, path, LIMIT_LINKED_BYTES, &ignored);
    log_free(&ignored);
    return is_read ? NULL : "it cannot be read";
}

static const char *resolve_in_root(const Site *site, const char *linked, Path path) {
    const Run *run = site->sites->run;
    if (!path_resolve(path, linked, NULL, NULL))
        return errno == ENOTDIR ? "it is missing" : "it cannot be read";
    const char *output = guard_output_at(run->guard, path);
    if (output)
        site->sites->linked_output = output;
    if (!path_within(path, site->root.resolved))
        return OUTSIDE_ROOT;
    return run_may_write(run, &site->root, path) ? "it is in the output folder" : NULL;
}

static bool mends_to(const Run *run, const Input *sheet, const Input *wanted) {
    unsoup_result *result = NULL;
    unsoup_mend_sheet(run->converter, sheet->bytes, sheet->length, NULL, NULL, &result);
    bool agrees =
        result && slice_equals((Slice){result->xhtml, result->length}, input_bytes(wanted));
    unsoup_result_free(result);
    return agrees;
}

/* Another thread or process may have mended the style sheet already. Then we read its backup, so
 * that every page sees the same text, whatever the order of the jobs. */
static void undo_mending(const Run *run, const char *path, Input *sheet) {
    for (size_t number = 1;; number++) {
        BackupPath backup;
        Input old = {0};
        name_backup(backup, path, number);
        if (file_type_at(backup) == FOUND_FAILURE)
            return;
        if (!read_regular_file(backup, &old) && mends_to(run, &old, sheet)) {
            free(sheet->bytes);
            *sheet = old;
            return;
        }
        free(old.bytes);
    }
}

static void prepare_mended(const Site *site, const char *path, Input *sheet) {
    const Run *run = site->sites->run;
    if (site->sites->keeps_sheets && !mends_to(run, sheet, sheet))
        run_files_add(run->files, &run->files->must_not_change, path);
    if (has_flag(run->request, FLAG_FILES_FROM) && !site->sites->is_trial &&
        !mends_to(run, sheet, sheet))
        mend_unlisted_sheet(run, &site->root, path);
    if (run->destination == IN_PLACE)
        undo_mending(run, path, sheet);
}

void read_linked_file(const char *name, unsoup_file *file, void *context) {
    const Site *site = context;
    Path linked;
    Path path;
    Input input = {0};
    if (!*site->root.resolved)
        file->problem = OUTSIDE_ROOT;
    else if (!path_join(linked, slice_of(site->root.resolved), slice_of(name)))
        file->problem = "its path is too long";
    else
        file->problem = resolve_in_root(site, linked, path);
    if (file->problem || (file->problem = read_regular_file(path, &input)))
        return;
    file->is_mended = sheets_will_mend(site->sites->run, &site->root, linked, path);
    if (file->is_mended)
        prepare_mended(site, path, &input);
    if (file->is_mended && sheets_has_failed(site->sites->run->files, path)) {
        file->problem = NOT_WRITTEN;
        free(input.bytes);
        return;
    }
    file->bytes = input.bytes;
    file->length = input.length;
}
