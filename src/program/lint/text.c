/* Mistakes for a person to read, in the style of a compiler. */
#include "program/lint/lint.h"

#include <unistd.h>

typedef struct {
    const char *level, *related, *bold, *plain;
} Colours;

static Colours colours_for(const Report *report, const Message *message) {
    if (!report->has_colour)
        return (Colours){"", "", "", ""};
    return (Colours){message->rule->kind == UNSOUP_ERROR ? "\033[1;31m" : "\033[1;35m", "\033[36m",
                     "\033[1m", "\033[0m"};
}

static void put_heading(FILE *out, const Job *job, const Message *message, Colours colours) {
    fputs(colours.bold, out);
    put_printable(out, slice_of(source_name(job->source)));
    if (message->line)
        fprintf(out, ":%zu:%zu", message->line, message->column);
    fprintf(out, ":%s %s%s:%s %s [%s]\n", colours.plain, colours.level, level_name(message->rule),
            colours.plain, message->text, message->rule->name);
}

/* `above` is the place that was printed before this one, or NULL. They may share a source line. */
static void put_place(FILE *out, const Message *message, const Message *place, const Message *above,
                      Colours colours) {
    Quote quote = quote_of(place);
    int gutter =
        snprintf(NULL, 0, "%5zu",
                 message->related && message->related->line > message->line ? message->related->line
                                                                            : message->line);
    if (!above || above->line != place->line || *quote.start || *quote_of(above).start ||
        *quote_of(above).end)
        fprintf(out, "%*zu | %s%.*s%s\n", gutter, place->line, quote.start,
                SLICE_ARGS(slice_between(quote.before.at, slice_end(quote.after))), quote.end);
    bool is_related = place != message;
    fprintf(out, "%*s | %*s%s", gutter, "", (int)columns_of(quote.before) + (*quote.start != 0), "",
            is_related ? colours.related : colours.level);
    size_t columns = columns_of(quote.marked);
    for (size_t i = 0; i == 0 || i < columns; i++)
        putc(is_related ? '-' : '^', out);
    fprintf(out, "%s%s%s\n", is_related ? " " : "", is_related ? place->text : "", colours.plain);
}

static void put_details(FILE *out, const Message *message, Colours colours) {
    const Message *related = message->related;
    const Message *first = related && related->line < message->line ? related : message;
    if (message->line)
        put_place(out, message, first, NULL, colours);
    if (message->line && related)
        put_place(out, message, first == message ? related : message, first, colours);
    if (*message->help)
        fprintf(out, "  %shelp:%s %s\n", colours.bold, colours.plain, message->help);
    putc('\n', out);
}

static void start(Report *report) {
    report->has_colour = shows_colour(STDOUT_FILENO);
}

static void add(Report *report, const Job *job) {
    /* A file that could not be read is reported on standard error. */
    for (size_t i = 0; job->outcome.is_linted && i < job->log.messages.count; i++) {
        const Message *message = &job->log.messages.items[i];
        put_heading(report->output.stream, job, message, colours_for(report, message));
        if (report->writer == &lint_text_writer)
            put_details(report->output.stream, message, colours_for(report, message));
    }
}

const ReportWriter lint_text_writer = {.start = start, .add = add},
                   lint_lines_writer = {.start = start, .add = add};
