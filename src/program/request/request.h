/* What the command line asks for. */
#ifndef REQUEST_REQUEST_H
#define REQUEST_REQUEST_H

#include "program/files/guard.h"
#include "program/messages/console.h"
#include "program/request/flags.h"

typedef struct Command Command;

enum { REPORT_JSON, REPORT_HTML, REPORT_FORMATS };

typedef struct {
    FlagId flag; /* FLAG_EXCLUDE or FLAG_INCLUDE. */
    const char *glob;
    bool is_used; /* The preflight check found a file that it matches. */
} Pattern;

typedef struct {
    const char *program; /* As the user typed it. */
    const Command *command;
    char **operands;
    size_t operand_count;
    bool has_end_of_flags;          /* Whether "--" was given. */
    const char *values[FLAG_COUNT]; /* NULL if the flag is absent, "" if it takes no value. */
    Pattern *patterns;              /* In the order given; from malloc(). */
    size_t pattern_count;

    /* What the values mean. */
    unsoup_options options;
    Console console;
    const char *reports[REPORT_FORMATS];
    const char *format; /* NULL for the command's default. */
    size_t threads;     /* 0 for one on each core. */
} Request;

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
