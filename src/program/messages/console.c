#include "program/messages/console.h"

#include "base/utf8.h"

#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

static bool is_terminal(int descriptor) {
    const char *terminal = getenv("TERM");
    return isatty(descriptor) && !(terminal && strcmp(terminal, "dumb") == 0);
}

bool shows_colour(int descriptor) {
    const char *no_colour = getenv("NO_COLOR");
    return is_terminal(descriptor) && !(no_colour && *no_colour);
}

Console console_open(Verbosity verbosity) {
    return (Console){verbosity, is_terminal(STDERR_FILENO), shows_colour(STDERR_FILENO)};
}

void put_printable(FILE *out, Slice text) {
    const char *unwritten = text.at;
    while (text.length) {
        uint32_t c = 0;
        size_t length = utf8_decode(text, &c);
        if (!length || c < 0x20 || (c >= 0x7F && c < 0xA0)) {
            fprintf(out, "%.*s\\x%02x", SLICE_ARGS(slice_between(unwritten, text.at)),
                    (unsigned char)text.at[0]);
            length = 1;
            unwritten = text.at + 1;
        }
        text = slice_from(text, length);
    }
    fwrite(unwritten, 1, (size_t)(text.at - unwritten), out);
}

static void print_kind(const Console *console, unsoup_kind kind) {
    static const char *const colours[KIND_COUNT] = {[UNSOUP_REPAIR] = "32",
                                                    [UNSOUP_NOTE] = "36",
                                                    [UNSOUP_LOSS] = "1;35",
                                                    [UNSOUP_ERROR] = "1;31"};
    if (console->has_colour)
        fprintf(stderr, ": \033[%sm%s\033[0m: ", colours[kind], kind_name(kind));
    else
        fprintf(stderr, ": %s: ", kind_name(kind));
}

static void print_fold(const Fold *fold) {
    fprintf(stderr, " (%zu of this kind", fold->count);
    for (size_t i = 0; fold->name_count > 1 && i < fold->name_count; i++)
        fprintf(stderr, "%s%s", i ? ", " : ": ", fold->names[i]);
    fputs(fold->has_more_names ? " and others)" : ")", stderr);
}

void console_print(const Console *console, const char *file, const Message *message) {
    put_printable(stderr, slice_of(message->file ? message->file : file));
    if (message->line)
        fprintf(stderr, ":%zu", message->line);
    if (message->line && message->column)
        fprintf(stderr, ":%zu", message->column);
    print_kind(console, message->rule->kind);
    fputs(message->text, stderr);
    if (console->verbosity != SHOW_EVERYTHING && message->fold && message->fold->count > 1)
        print_fold(message->fold);
    fprintf(stderr, " [%s]\n", message->rule->name);
}

static bool is_shown(const Console *console, const Message *message) {
    if (console->verbosity == SHOW_EVERYTHING)
        return true;
    return message->fold && !message->rule->is_hidden &&
           (console->verbosity == SHOW_FOLDED || is_always_shown(message->rule));
}

void console_print_log(const Console *console, const char *file, const Log *log) {
    static const RuleCount memory = {.name = "memory", .kind = UNSOUP_ERROR};
    for (size_t i = 0; i < log->messages.count; i++)
        if (is_shown(console, &log->messages.items[i]))
            console_print(console, file, &log->messages.items[i]);
    if (log->out_of_memory)
        console_print(console, file, &(Message){.rule = &memory, .text = "out of memory"});
}

ExitStatus console_finish_log(const Console *console, const char *file, Log *log) {
    console_print_log(console, file, log);
    fflush(stderr);
    log_free(log);
    return log->status;
}

bool usage_error(const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    Console console = console_open(SHOW_ERRORS);
    Log log = {0};
    log_error(&log, EXIT_ERROR, "usage", "%s", text);
    console_finish_log(&console, PROGRAM_NAME, &log);
    return false;
}
