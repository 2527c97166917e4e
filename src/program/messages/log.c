#include "program/messages/log.h"

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

typedef struct {
    Log *log;
    unsoup_event *event;
    RecentRule *recent;
} Delivery;

static bool is_muted(const Log *log, const RuleCount *rule) {
    for (const RuleCount *muted = log->muted; muted; muted = muted->next_muted)
        if (muted->kind == rule->kind && strcmp(muted->name, rule->name) == 0)
            return true;
    return false;
}

static bool is_folded(const Log *log, const RuleCount *rule) {
    return rule->kind != UNSOUP_REPAIR &&
           (is_always_told(rule) || (log->detail != KEEP_ERRORS && !is_muted(log, rule)));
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
    const char *sentence = *subject ? event_topic(event)->sentence : "";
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

static void keep_message(Log *log, const RuleCount *rule, const Fold *fold, unsoup_event *event) {
    Message message = {.rule = rule,
                       .fold = fold,
                       .ordinal = rule->count,
                       .file = arena_copy_string(&log->arena, unsoup_event_file(event)),
                       .line = unsoup_event_line(event),
                       .column = unsoup_event_column(event),
                       .text = arena_copy_string(&log->arena, unsoup_event_message(event))};
    if (log->detail == KEEP_EXCERPTS) {
        message.source = keep_excerpt(log, event, unsoup_event_excerpt);
        message.result = keep_excerpt(log, event, event_result_excerpt);
        message.is_empty_alt = strcmp(rule->name, "missing-attribute") == 0 &&
                               strcmp(event_subject(event), "alt") == 0;
    }
    VECTOR_PUSH(&log->arena, log->messages, message);
}

/* The summary needs this much of every cause, even of one that is not shown. */
static bool is_weighed(const Log *log, const unsoup_event *event) {
    return log->detail != KEEP_ERRORS && event_topic(event)->is_cause;
}

static void weigh_cause(Log *log, RuleCount *rule, const Topic *topic) {
    if (!rule->reason)
        rule->reason = arena_copy(&log->arena, plain_sentence(topic)).at;
    log->causes.needs_more_than_doctype |= !slice_starts(topic_advice(topic), SLICE("--doctype"));
}

static void record(void *context) {
    const Delivery *delivery = context;
    Log *log = delivery->log;
    const char *name = unsoup_event_rule(delivery->event);
    RuleCount *rule =
        tally_rule(&log->arena, &log->tally, unsoup_event_kind(delivery->event), name);
    *delivery->recent = (RecentRule){name, rule};
    const Fold *fold = is_folded(log, rule) ? fold_event(log, rule, delivery->event) : NULL;
    if (fold || log->detail >= KEEP_ALL)
        keep_message(log, rule, fold, delivery->event);
    if (log->detail >= KEEP_ALL)
        causes_hear(&log->arena, &log->causes, delivery->event);
    if (is_weighed(log, delivery->event))
        weigh_cause(log, rule, event_topic(delivery->event));
    rule->count++;
}

static void listen_to(unsoup_event *event, void *context) {
    Log *log = context;
    const char *name = unsoup_event_rule(event);
    RecentRule *recent = &log->recent[(uintptr_t)name / 8 % COUNT_OF(log->recent)];
    if (recent->name == name && recent->rule->kind == unsoup_event_kind(event) &&
        log->detail < KEEP_ALL && !is_folded(log, recent->rule) && !is_weighed(log, event)) {
        recent->rule->count++;
    } else if (arena_try(&log->arena, record, &(Delivery){log, event, recent}) != UNSOUP_OK) {
        log_out_of_memory(log);
    }
}

EventSink log_sink(Log *log) {
    return (EventSink){listen_to, log};
}

void log_outcome(Log *log, unsoup_status status) {
    if (status == UNSOUP_BAD_OPTION || status == UNSOUP_NO_MEMORY)
        log->status = EXIT_TROUBLE;
    else if (status != UNSOUP_OK)
        log->status = graver(log->status, EXIT_REJECTED);
}

void log_out_of_memory(Log *log) {
    log->out_of_memory = true;
    log->status = EXIT_TROUBLE;
}

void log_say(Log *log, ExitStatus status, const char *file, const char *rule, const char *format,
             ...) {
    char text[2 * PATH_MAX];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    Topic topic = {
        .kind = status == EXIT_DONE ? UNSOUP_NOTE : UNSOUP_ERROR, .name = rule, .sentence = text};
    tell(log_sink(log), &topic, FILE_PLACE(file, 0));
    log->status = graver(log->status, status);
}

static bool log_failure(Log *log, const char *verb, const char *path) {
    char cause[128] = "";
    strerror_r(errno, cause, sizeof cause);
    log_say(log, EXIT_TROUBLE, path, verb, "cannot %s: %s", verb, cause);
    return false;
}

bool log_read_failure(Log *log) {
    return log_failure(log, "read", NULL);
}

bool log_write_failure(Log *log, const char *path) {
    return log_failure(log, "write", path);
}

void log_free(Log *log) {
    arena_free(&log->arena);
}
