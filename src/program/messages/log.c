#include "program/messages/log.h"

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

typedef struct {
    Log *log;
    unsoup_event *event;
} LogEvent;

static bool is_folded(const Log *log, const RuleCount *rule) {
    return rule->kind != UNSOUP_REPAIR && (is_always_shown(rule) || log->verbosity != SHOW_ERRORS);
}

static void add_name(Log *log, Fold *fold, const char *name) {
    for (size_t i = 0; i < fold->name_count; i++)
        if (strcmp(fold->names[i], name) == 0)
            return;
    if (fold->name_count == FOLD_NAMES)
        fold->has_more_names = true;
    else
        fold->names[fold->name_count++] = arena_copy_string(&log->arena, name);
}

/* Returns the fold if the event is its first. */
static const Fold *fold_event(Log *log, const RuleCount *rule, unsoup_event *event) {
    const char *subject = event_subject(event);
    const char *sentence = *subject ? event_get_type(event)->sentence : "";
    size_t i = 0;
    while (i < log->folds.count && (log->folds.items[i]->rule != rule ||
                                    strcmp(log->folds.items[i]->sentence, sentence) != 0))
        i++;
    if (i == log->folds.count)
        VECTOR_PUSH(&log->arena, log->folds, ARENA_NEW(&log->arena, Fold));
    Fold *fold = log->folds.items[i];
    if (fold->count == 0)
        *fold = (Fold){.rule = rule, .sentence = arena_copy_string(&log->arena, sentence)};
    add_name(log, fold, subject);
    return fold->count++ == 0 ? fold : NULL;
}

static Excerpt keep_excerpt(Log *log, unsoup_event *event,
                            const char *(*excerpt_of)(unsoup_event *, size_t *)) {
    size_t mark = 0;
    Slice line = arena_copy(&log->arena, slice_of(excerpt_of(event, &mark)));
    return (Excerpt){{line.at, mark}, slice_from(line, mark)};
}

static Message message_of(Log *log, const RuleCount *rule, unsoup_event *event) {
    Message message = {.rule = rule,
                       .ordinal = rule->count,
                       .file = arena_copy_string(&log->arena, unsoup_event_file(event)),
                       .line = unsoup_event_line(event),
                       .column = unsoup_event_column(event),
                       .text = arena_copy_string(&log->arena, unsoup_event_message(event))};
    if (log->verbosity == SHOW_EXCERPTS) {
        message.source = keep_excerpt(log, event, unsoup_event_excerpt);
        message.result = keep_excerpt(log, event, event_result_excerpt);
        message.is_empty_alt = strcmp(rule->name, "missing-attribute") == 0 &&
                               strcmp(event_subject(event), "alt") == 0;
        message.length = unsoup_event_length(event);
        message.help = arena_copy_string(&log->arena, unsoup_event_help(event));
    }
    return message;
}

static void keep_message(Log *log, const RuleCount *rule, const Fold *fold, unsoup_event *event) {
    Message message = message_of(log, rule, event);
    message.fold = fold;
    unsoup_event *second_place = unsoup_event_related(event);
    if (second_place) {
        Message *related = ARENA_NEW(&log->arena, Message);
        *related = message_of(log, rule, second_place);
        message.related = related;
    }
    VECTOR_PUSH(&log->arena, log->messages, message);
}

static void record(void *context) {
    Log *log = ((const LogEvent *)context)->log;
    unsoup_event *event = ((const LogEvent *)context)->event;
    const EventType *event_type = event_get_type(event);
    RuleCount *rule = tally_rule(&log->arena, &log->tally, event_type->kind, event_type->name);
    const Fold *fold = is_folded(log, rule) ? fold_event(log, rule, event) : NULL;
    if (fold || log->verbosity >= SHOW_EVERYTHING)
        keep_message(log, rule, fold, event);
    if (log->verbosity >= SHOW_EVERYTHING)
        causes_add_event(&log->arena, &log->causes, event);
    /* The summary needs this much of every cause, even of one that is not shown. */
    if (event_type->is_cause && log->verbosity != SHOW_ERRORS) {
        if (!rule->reason)
            rule->reason = arena_copy(&log->arena, plain_sentence(event_type)).at;
        log->causes.needs_more_than_doctype |=
            !slice_starts(suggested_flag(event_type), SLICE("--doctype"));
    }
    rule->count++;
}

void log_try(Log *log, void (*task)(void *context), void *context) {
    if (arena_try(&log->arena, task, context) != UNSOUP_OK)
        log_out_of_memory(log);
}

static void on_event(unsoup_event *event, void *log) {
    log_try(log, record, &(LogEvent){log, event});
}

EventSink log_sink(Log *log) {
    return (EventSink){on_event, log};
}

void log_outcome(Log *log, unsoup_status status) {
    if (status == UNSOUP_BAD_OPTION || status == UNSOUP_NO_MEMORY)
        log->status = EXIT_ERROR;
    else if (status != UNSOUP_OK)
        log->status = worse_status(log->status, EXIT_REJECTED);
}

void log_out_of_memory(Log *log) {
    log->out_of_memory = true;
    log->status = EXIT_ERROR;
}

void log_add(Log *log, ExitStatus status, const char *file, const char *rule, const char *format,
             ...) {
    char text[2 * PATH_MAX];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    EventType event_type = {
        .kind = status == EXIT_DONE ? UNSOUP_NOTE : UNSOUP_ERROR, .name = rule, .sentence = text};
    send_event(log_sink(log), &event_type, FILE_PLACE(file, 0));
    log->status = worse_status(log->status, status);
}

bool log_errno(Log *log, const char *verb, const char *path) {
    char cause[128] = "";
    strerror_r(errno, cause, sizeof cause);
    log_add(log, EXIT_ERROR, path, verb, "cannot %s: %s", verb, cause);
    return false;
}

void log_free(Log *log) {
    arena_free(&log->arena);
}
