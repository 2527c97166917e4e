/* Messages on standard error: file:line:column: kind: what happened [rule] */
#ifndef MESSAGES_CONSOLE_H
#define MESSAGES_CONSOLE_H

#include "program/messages/log.h"

typedef enum { SHOW_ERRORS, SHOW_FOLDED, SHOW_EVERYTHING } Verbosity;

/* What a message that is about no file starts with. */
#define PROGRAM_NAME "unsoup"

typedef struct {
    Verbosity verbosity;
    bool is_terminal;
    bool has_colour;
} Console;

Console console_open(Verbosity verbosity);

/* What a log must keep for this console. */
Detail console_detail(const Console *console);

bool console_shows(const Console *console, const Message *message);

/* It may hold any bytes; none of them will break the line or steer the terminal. */
void console_print_text(Slice text);

/* Prints one message about `file`. Standard error is buffered, and the caller flushes it. */
void console_print(const Console *console, const char *file, const Message *message);
void console_print_out_of_memory(const Console *console, const char *file);

/* Prints what the console shows of a log about `file`, frees the log, and returns its status. */
ExitStatus console_finish_log(const Console *console, const char *file, Log *log);

/* Says what is wrong with the command line, and returns false. */
bool usage_error(const char *format, ...) PRINTF_LIKE(1);

/* "s" unless there is just one. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
