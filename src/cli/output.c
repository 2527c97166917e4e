#include "cli/output.h"

#include <stdlib.h>
#include <unistd.h>

static bool is_open_as(int descriptor, const struct stat *file) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && is_same_inode(&status, file);
}

static FILE *open_draft(Draft *draft, const char *path, mode_t mode) {
    if (!draft_start(draft, path, mode))
        return NULL;
    /* The stream and the draft each close a descriptor of their own. */
    int copy = dup(draft->descriptor);
    FILE *stream = copy < 0 ? NULL : fdopen(copy, "w");
    if (!stream && copy >= 0)
        close(copy);
    if (!stream)
        draft_end(draft, false);
    return stream;
}

static FILE *open_stream(Output *output, const char *path) {
    struct stat old;
    if (stat(path, &old) != 0)
        return open_draft(&output->draft, path, USUAL_MODE);
    if (is_open_as(STDOUT_FILENO, &old))
        return stdout;
    if (!S_ISREG(old.st_mode))
        return fopen(path, "w");
    /* Write through a symbolic link, as the shell's > does. */
    if (!realpath(path, output->resolved))
        return NULL;
    return open_draft(&output->draft, output->resolved, old.st_mode);
}

bool output_open(Output *output, const char *path, Log *log) {
    output->path = path && !is_standard_stream(path) ? path : NULL;
    output->draft.path = NULL;
    output->stream = output->path ? open_stream(output, path) : stdout;
    return output->stream || log_write_failure(log, path);
}

static bool finish(Output *output, bool complete) {
    complete = fflush(output->stream) == 0 && !ferror(output->stream) && complete;
    if (output->stream != stdout)
        complete = fclose(output->stream) == 0 && complete;
    output->stream = NULL;
    return output->draft.path ? draft_end(&output->draft, complete) : complete;
}

bool output_close(Output *output, Log *log) {
    return finish(output, true) || log_write_failure(log, output->path ? output->path : "<stdout>");
}

void output_abandon(Output *output) {
    finish(output, false);
}

static bool reads_file(const Request *request, const char *path) {
    static const FlagId inputs[] = {FLAG_DTD, FLAG_RULES, FLAG_FILES_FROM};
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    for (size_t i = 0; i < COUNT_OF(inputs); i++)
        if (has_flag(request, inputs[i]) && is_same_file(request->values[inputs[i]], path))
            return true;
    for (size_t i = 0; i < request->operand_count; i++)
        if (is_same_file(request->operands[i], path))
            return true;
    return is_standard_stream(first_operand(request)) && is_open_as(STDIN_FILENO, &status);
}

bool spares_sources(const Request *request, const char *path) {
    return !path || !reads_file(request, path) ||
           usage_error("writing to '%s' would replace a source", path);
}
