/* The commands. Converting is the one that has no name. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "program/request/request.h"
#include "program/teach/task.h"

struct Command {
    const char *name;
    const char *operands; /* As --help shows them: none, one, or with "..." any number. */
    const char *summary;
    const char *examples;
    unsigned flags;      /* The FLAG_BITs that it takes, beside those that all do. */
    const char *formats; /* For --format, between bars. */

    /* It has one of these two. run_show() calls the second. */
    ExitStatus (*run)(const Request *request);
    void (*show)(Task *task);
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

void print_tree(Task *task);
void print_rules(Task *task);

#endif
