#include "formats/validator/check.h"
#include "formats/validator/document.h"
#include "program/cli/commands.h"
#include "program/files/input.h"

#include <stdlib.h>

typedef struct {
    const char *path;
    Slice text;
    Log *log;
} Rejected;

/* Most HTML is not XML, and an XML parser's errors do not help its author. */
static void point_to_lint(void *context) {
    const Rejected *file = context;
    bool is_page = has_page_name(file->path) || slice_find_folded(file->text, SLICE("<html")) ||
                   slice_find_folded(file->text, SLICE("<!doctype html"));
    if (is_page && !is_well_formed(&file->log->arena, file->text))
        log_note(file->log, "not-xml",
                 "this page is not XML; 'unsoup lint' lists the mistakes in an HTML page");
}

static ExitStatus check_file(const Request *request, const char *path) {
    /* The user asked for the errors, so every one is printed. */
    Console console = request->console;
    if (console.verbosity == SHOW_FOLDED)
        console.verbosity = SHOW_EVERYTHING;
    Log log = {.verbosity = console.verbosity};
    DtdAccess file_access;
    Input input;
    if (input_read(&input, path, request->options.max_size, &log)) {
        log_outcome(&log,
                    validate_document(input_bytes(&input), request->options.dtd,
                                      dtd_access_for(request, path, &file_access), log_sink(&log)));
        if (log.status == EXIT_REJECTED)
            log_try(&log, point_to_lint, &(Rejected){path, input_bytes(&input), &log});
        free(input.bytes);
    }
    return console_finish_log(&console, source_name(path), &log);
}

ExitStatus run_check(const Request *request) {
    ExitStatus status = check_file(request, first_operand(request));
    for (size_t i = 1; i < request->operand_count; i++)
        status = worse_status(status, check_file(request, request->operands[i]));
    return status;
}
