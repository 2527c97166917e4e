#include "base/embedded.h"
#include "program/cli/commands.h"
#include "program/files/output.h"

extern const EmbeddedFile help_files[];

static ExitStatus finish_printing(const Request *request) {
    Log log = {0};
    output_close(&(Output){.stream = stdout}, &log);
    return console_finish_log(&request->console, PROGRAM_NAME, &log);
}

ExitStatus run_help(const Request *request) {
    const char *command = request->command->name;
    char file[32];
    snprintf(file, sizeof file, "%s.txt", *command ? command : "convert");
    put_slice(stdout, embedded_find(help_files, slice_of(file))->text);
    return finish_printing(request);
}

ExitStatus run_version(const Request *request) {
    printf("unsoup %s\n", unsoup_version());
    return finish_printing(request);
}
