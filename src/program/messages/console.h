/* Messages on standard error: file:line:column: kind: what happened [rule] */
#ifndef MESSAGES_CONSOLE_H
#define MESSAGES_CONSOLE_H

#include "program/messages/log.h"

#include <stdio.h>

/* It stands in place of the file name in a message that is about no file. */
#define PROGRAM_NAME "unsoup"

typedef struct {
    Verbosity verbosity;
    bool is_terminal;
    bool has_colour;
} Console;

Console console_open(Verbosity verbosity);

/* Whether output to this file descriptor may have colours. */
bool shows_colour(int descriptor);

/* Prints control characters and invalid UTF-8 as \xNN, so that they cannot control the terminal. */
void put_printable(FILE *out, Slice text);

/* These print messages about `file`. Standard error is buffered, and the caller flushes it. */
void console_print(const Console *console, const char *file, const Message *message);
void console_print_log(const Console *console, const char *file, const Log *log);

/* Prints the messages of a log about `file`, frees the log, and returns its status. */
ExitStatus console_finish_log(const Console *console, const char *file, Log *log);

/* Says what is wrong with the command line, and returns false. */
bool usage_error(const char *format, ...) PRINTF_LIKE(1);

/* "s" unless there is just one. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
