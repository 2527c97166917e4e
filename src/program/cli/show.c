/* The commands that show something, rather than convert it. They differ only in one call. */
#include "program/cli/commands.h"
#include "program/files/input.h"
#include "program/files/output.h"

#include <stdlib.h>

static void show(const Request *request, const char *path, Slice page, Log *log) {
    Output output;
    if (!output_open(&output, request->values[FLAG_OUTPUT], log))
        return;
    DtdAccess file_access;
    Task task = {.stream = output.stream,
                 .sink = log_sink(log),
                 .name = path && !is_standard_stream(path) ? path : NULL,
                 .page = page,
                 .format = request->format,
                 .elements = request->values[FLAG_ELEMENT],
                 .xpath = request->values[FLAG_XPATH],
                 .file_access = dtd_access_for(request, path, &file_access)};
    log_outcome(log, task_run(&task, &request->options, request->command->show));
    /* If the page was refused half-way, the output up to there is still useful. */
    if (log->status == EXIT_DONE || (log->status == EXIT_REJECTED && ftell(output.stream) != 0))
        output_close(&output, log);
    else
        output_abandon(&output);
}

static bool output_is_safe(const Request *request, const char *page) {
    Guard guard = {0};
    guard_output(&guard, output_path(request), false);
    guard_options(&guard, request);
    if (page && !is_folder(page))
        guard_source(&guard, page, FROM_OPERAND);
    arena_free(&guard.arena);
    return !guard.has_refused;
}

ExitStatus run_show(const Request *request) {
    bool has_page = request->operand_count || request->command->needs_page;
    const char *path = has_page ? first_operand(request) : NULL;
    if (!output_is_safe(request, path))
        return EXIT_ERROR;
    Log log = {.verbosity = request->console.verbosity};
    Input input = {0};
    if (!path || input_read(&input, path, request->options.max_size, &log))
        show(request, path, input_bytes(&input), &log);
    free(input.bytes);
    return console_finish_log(&request->console, path ? source_name(path) : PROGRAM_NAME, &log);
}
