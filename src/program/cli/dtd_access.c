#include "program/cli/commands.h"

static const char *why_not_readable(const char *path, const void *context) {
    const Request *request = context;
    Path root;
    Path resolved;
    if (!path_resolve(root, request->values[FLAG_ROOT], NULL, NULL) ||
        !path_resolve(resolved, path, NULL, NULL) || !path_within(resolved, root))
        return "it is outside the root";
    struct stat status;
    if (stat(resolved, &status) == 0 && !S_ISREG(status.st_mode))
        return "it is not a regular file";
    const char *output = output_path(request);
    return !is_standard_stream(output) && is_same_file(output, resolved)
               ? "the output would replace it"
               : NULL;
}

const FileAccess *dtd_access_for(const Request *request, const char *path, DtdAccess *storage) {
    if (!path || !has_flag(request, FLAG_ROOT) || request->options.dtd)
        return NULL;
    if (is_standard_stream(path))
        path_copy(storage->folder, request->values[FLAG_ROOT]);
    else
        path_join(storage->folder, path_folder(path), SLICE("."));
    storage->file_access = (FileAccess){storage->folder, why_not_readable, request};
    return &storage->file_access;
}
