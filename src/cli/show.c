/* The commands that show something, rather than convert it. They differ only in one call. */
#include "convert/show.h"
#include "cli/commands.h"
#include "files/input.h"
#include "files/output.h"

#include <stdlib.h>

static unsoup_status load(const Lesson *lesson, unsoup_converter **converter) {
    return unsoup_new(lesson->options, lesson->audience.listener, lesson->audience.context,
                      converter);
}

unsoup_status print_tree(const Lesson *lesson) {
    unsoup_converter *converter = NULL;
    unsoup_status status = load(lesson, &converter);
    if (status == UNSOUP_OK)
        status = show_tree(lesson->out, converter, lesson->name, lesson->page, lesson->audience);
    unsoup_free(converter);
    return status;
}

unsoup_status print_rules(const Lesson *lesson) {
    unsoup_converter *converter = NULL;
    unsoup_status status = load(lesson, &converter);
    if (status == UNSOUP_OK)
        show_rules(lesson->out, converter);
    unsoup_free(converter);
    return status;
}

static void show(const Request *request, const char *path, Slice page, Log *log) {
    Output output;
    if (!output_open(&output, request->values[FLAG_OUTPUT], log))
        return;
    Lesson lesson = {.out = output.stream,
                     .audience = log_audience(log),
                     .options = &request->options,
                     .name = path && !is_standard_stream(path) ? path : NULL,
                     .page = page,
                     .format = request->values[FLAG_FORMAT],
                     .elements = request->values[FLAG_ELEMENT],
                     .xpath = request->values[FLAG_XPATH]};
    log_outcome(log, request->command->show(&lesson));
    /* What was shown of a page before it was refused is worth keeping. */
    if (log->status == EXIT_DONE || (log->status == EXIT_REJECTED && ftell(output.stream) != 0))
        output_close(&output, log);
    else
        output_abandon(&output);
}

static bool spares_sources(const Request *request, const char *page) {
    Guard guard = {0};
    guard_output(&guard, output_path(request), false);
    guard_options(&guard, request);
    if (page && !is_folder(page))
        guard_source(&guard, page, READ_NAMED);
    guard_free(&guard);
    return !guard.has_refused;
}

ExitStatus run_show(const Request *request) {
    bool has_page = request->operand_count || request->command->needs_page;
    const char *path = has_page ? first_operand(request) : NULL;
    if (!spares_sources(request, path))
        return EXIT_TROUBLE;
    Log log = {.detail = console_detail(&request->console)};
    Input input = {0};
    if (!path || input_read(&input, path, request->options.max_size, &log))
        show(request, path, (Slice){input.bytes, input.length}, &log);
    free(input.bytes);
    return console_finish_log(&request->console, path ? source_name(path) : PROGRAM_NAME, &log);
}
