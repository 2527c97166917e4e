#include "cli/commands.h"

#include <signal.h>
#include <stdio.h>

int main(int argc, char **argv) {
    setvbuf(stderr, NULL, _IOFBF, BUFSIZ);
    signal(SIGXFSZ, SIG_IGN); /* A file size limit is a failed write like any other. */

    Request request;
    if (!request_parse(&request, argc, argv))
        return EXIT_TROUBLE;
    if (has_flag(&request, FLAG_HELP))
        return (int)run_help(&request);
    if (has_flag(&request, FLAG_VERSION))
        return (int)run_version(&request);
    if (!request_interpret(&request))
        return EXIT_TROUBLE;
    return (int)(request.command->run ? request.command->run(&request) : run_show(&request));
}
