#include "program/cli/commands.h"
#include "program/files/signals.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

static ExitStatus run(Request *request) {
    if (has_flag(request, FLAG_HELP))
        return run_help(request);
    if (has_flag(request, FLAG_VERSION))
        return run_version(request);
    if (!request_interpret(request))
        return EXIT_ERROR;
    return request->command->run ? request->command->run(request) : run_show(request);
}

int main(int argc, char **argv) {
    setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
    handle_signals();
    signal(SIGXFSZ, SIG_IGN); /* A file size limit is a failed write like any other. */

    Request request;
    ExitStatus status = request_parse(&request, argc, argv) ? run(&request) : EXIT_ERROR;
    free(request.patterns);
    return (int)status;
}
