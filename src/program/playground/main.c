/* The program's command line, for a site in Emscripten's in-memory file system. This file is
 * linked in place of main.c and commands.c of program/cli, so the other commands stay out. */
#include "program/batch/run.h"
#include "program/cli/commands.h"
#include "program/lint/lint.h"

#include <stdlib.h>

const Command commands[] = {
    {.name = "", .operands = "[FILE|DIR]...", .run = run_convert},
    {.name = "lint", .operands = "[FILE|DIR]...", .formats = "json", .run = run_lint},
    {0},
};

/* No user types these command lines: the playground's scripts write them. */
bool command_takes(const Command *command, FlagId flag) {
    (void)command, (void)flag;
    return true;
}

/* It is called once for each command. Standard output goes to a file, which the worker reads. */
int main(int argc, char **argv) {
    Request request = {0};
    bool is_ready = freopen("/stdout", "w", stdout) && request_parse(&request, argc, argv) &&
                    request_interpret(&request);
    request.console.is_terminal = true; /* Only a terminal is told of the progress. */
    ExitStatus status = is_ready ? request.command->run(&request) : EXIT_ERROR;
    free(request.patterns);
    return fflush(NULL) == 0 ? (int)status : EXIT_ERROR;
}
