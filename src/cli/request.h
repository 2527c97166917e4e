/* What the command line asks for. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/console.h"
#include "cli/flags.h"
#include "cli/guard.h"

typedef struct Command Command;

typedef enum { REPORT_JSON, REPORT_HTML, REPORT_FORMATS } ReportFormat;

typedef struct {
    const Command *command;
    char **operands;
    size_t operand_count;
    const char *values[FLAG_COUNT]; /* NULL if the flag is absent, "" if it takes no value. */

    /* What the values mean. */
    unsoup_options options;
    Console console;
    const char *reports[REPORT_FORMATS];
    size_t threads; /* 0 for one on each core. */
} Request;

/* Sorts the arguments into command, flags and operands. This and request_interpret() return false
 * after a usage error. The request points into `argv`, which is rearranged. */
bool request_parse(Request *request, int argc, char **argv);

/* Checks that the flags suit the command and each other, and works out what they mean. */
bool request_interpret(Request *request);

/* Tells the guard of the files that flags name: the rules, the list, the DTD and its modules. */
void guard_options(Guard *guard, const Request *request);

static inline bool has_flag(const Request *request, FlagId flag) {
    return request->values[flag] != NULL;
}

/* The first operand; standard input if there is none. */
static inline const char *first_operand(const Request *request) {
    return request->operand_count ? request->operands[0] : "-";
}

/* Where -o leads; standard output if it is absent. */
static inline const char *output_path(const Request *request) {
    return has_flag(request, FLAG_OUTPUT) ? request->values[FLAG_OUTPUT] : "-";
}

#endif
