/* The commands. Converting is the one that has no name. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "request/request.h"
#include "teach/teach.h"

struct Command {
    const char *name;
    const char *operands; /* As --help shows them. */
    size_t most_operands;
    const char *summary;
    const char *examples;
    unsigned flags;      /* The FLAG_BITs that it takes, beside those that all do. */
    const char *formats; /* For --format, between bars. */
    ExitStatus (*run)(const Request *request);

    /* For run_show(). */
    unsoup_status (*show)(const Lesson *lesson);
    bool needs_page; /* With no operand, it reads standard input. */
};

/* Ends with a NULL name. */
extern const Command commands[];
#define CONVERT_COMMAND (&commands[0])

bool command_takes(const Command *command, FlagId flag);

/* Sorts the arguments into command, flags and operands. This and request_interpret() return false
 * after a usage error. The request points into `argv`, which is rearranged. */
bool request_parse(Request *request, int argc, char **argv);

/* Checks that the flags suit the command and each other, and works out what they mean. */
bool request_interpret(Request *request);

ExitStatus run_help(const Request *request);
ExitStatus run_version(const Request *request);
ExitStatus run_check(const Request *request);
ExitStatus run_show(const Request *request);

unsoup_status print_tree(const Lesson *lesson);
unsoup_status print_rules(const Lesson *lesson);

#endif
