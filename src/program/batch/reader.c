/* Gives the library the sheets and scripts that it asks for, from inside the root only. */
#include "base/bounds.h"
#include "look/site/site.h"
#include "program/batch/files.h"
#include "program/batch/sites.h"
#include "program/batch/unlisted.h"
#include "program/batch/walk.h"

#include <errno.h>
#include <stdlib.h>

/* These return what is wrong, or NULL. */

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

static const char *admit(const Site *site, const char *address, Path path) {
    const Work *work = site->sites->work;
    path_copy(path, site->root.resolved);
    if (!path_resolve_from(path, address + strspn(address, "/"), NULL, NULL))
        return errno == ENOTDIR ? "it is missing" : "it cannot be read";
    const char *output = guard_output_at(work->guard, path);
    if (output)
        site->sites->linked_output = output;
    if (!path_within(path, site->root.resolved))
        return OUTSIDE_ROOT;
    return sheets_may_be_written(work->sheets, &site->root, path) ? "it is in the output folder"
                                                                  : NULL;
}

static bool mends_to(const Work *work, const Input *sheet, const Input *wanted) {
    unsoup_result *result = NULL;
    unsoup_mend_sheet(work->converter, sheet->bytes, sheet->length, NULL, NULL, &result);
    bool agrees =
        result && slice_equals((Slice){result->xhtml, result->length}, input_bytes(wanted));
    unsoup_result_free(result);
    return agrees;
}

/* Another thread or process may have mended the sheet already. Its backup gives every page the same
 * view of it, whichever came first. */
static void undo_mending(const Work *work, const char *path, Input *sheet) {
    for (size_t number = 1;; number++) {
        BackupPath backup;
        Input old = {0};
        name_backup(backup, path, number);
        if (look_at(backup) == FOUND_FAILURE)
            return;
        if (!read_regular_file(backup, &old) && mends_to(work, &old, sheet)) {
            free(sheet->bytes);
            *sheet = old;
            return;
        }
        free(old.bytes);
    }
}

static void prepare_mended(const Site *site, const char *path, Input *sheet) {
    const Work *work = site->sites->work;
    if (site->sites->pins_sheets && !mends_to(work, sheet, sheet))
        sheets_pin(work->sheets, path);
    if (has_flag(work->request, FLAG_FILES_FROM) && !site->sites->is_trial &&
        !mends_to(work, sheet, sheet))
        publish_unlisted_sheet(work, &site->root, path);
    if (work->destination == IN_PLACE)
        undo_mending(work, path, sheet);
}

void read_linked_file(const char *address, unsoup_file *file, void *context) {
    const Site *site = context;
    Path whole_address;
    Path path;
    Input input = {0};
    if (!*site->root.resolved)
        file->problem = OUTSIDE_ROOT;
    else if (!path_join(whole_address, slice_of(site->root.resolved), slice_of(address)))
        file->problem = "its path is too long";
    else
        file->problem = admit(site, address, path);
    if (file->problem || (file->problem = read_regular_file(path, &input)))
        return;
    file->is_mended = sheets_will_mend(site->sites->work->sheets, &site->root, whole_address, path);
    if (file->is_mended)
        prepare_mended(site, path, &input);
    if (file->is_mended && sheets_has_failed(site->sites->work->sheets, path)) {
        file->problem = NOT_WRITTEN;
        free(input.bytes);
        return;
    }
    file->bytes = input.bytes;
    file->length = input.length;
}
