#include "messages/log.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

typedef struct {
    Log *log;
    unsoup_event *event;
    RecentRule *recent;
} Hearing;

static bool is_muted(const Log *log, const RuleCount *rule) {
    for (const RuleCount *muted = log->muted; muted; muted = muted->next_muted)
        if (muted->kind == rule->kind && strcmp(muted->name, rule->name) == 0)
            return true;
    return false;
}

static bool is_folded(const Log *log, const RuleCount *rule) {
    unsoup_kind least = log->detail == KEEP_ERRORS ? UNSOUP_ERROR : UNSOUP_NOTE;
    return rule->kind >= least && !is_muted(log, rule);
}

static const char *copy_of(Log *log, const char *text) {
    return text ? arena_copy(&log->arena, slice_of(text)).at : NULL;
}

static void add_name(Log *log, Fold *fold, const char *name) {
    for (size_t i = 0; i < fold->name_count; i++)
        if (strcmp(fold->names[i], name) == 0)
            return;
    if (fold->name_count == FOLD_NAMES)
        fold->has_more_names = true;
    else
        fold->names[fold->name_count++] = copy_of(log, name);
}

/* Returns the fold if the event is its first. */
static const Fold *fold_event(Log *log, const RuleCount *rule, unsoup_event *event) {
    const char *subject = event_subject(event);
    const char *sentence = *subject ? event_sentence(event) : "";
    size_t i = 0;
    while (i < log->folds.count && (log->folds.items[i]->rule != rule ||
                                    strcmp(log->folds.items[i]->sentence, sentence) != 0))
        i++;
    if (i == log->folds.count)
        VECTOR_PUSH(&log->arena, log->folds, ARENA_NEW(&log->arena, Fold));
    Fold *fold = log->folds.items[i];
    if (fold->count == 0)
        *fold = (Fold){.rule = rule, .sentence = copy_of(log, sentence)};
    add_name(log, fold, subject);
    return fold->count++ == 0 ? fold : NULL;
}

static void keep_message(Log *log, const RuleCount *rule, const Fold *fold, unsoup_event *event) {
    Message message = {.rule = rule,
                       .fold = fold,
                       .ordinal = rule->count,
                       .file = copy_of(log, unsoup_event_file(event)),
                       .line = unsoup_event_line(event),
                       .column = unsoup_event_column(event),
                       .text = copy_of(log, unsoup_event_message(event))};
    if (log->detail == KEEP_EXCERPTS) {
        size_t mark = 0;
        Slice excerpt = arena_copy(&log->arena, slice_of(unsoup_event_excerpt(event, &mark)));
        message.before = (Slice){excerpt.at, mark};
        message.after = slice_from(excerpt, mark);
    }
    VECTOR_PUSH(&log->arena, log->messages, message);
}

static void hear(void *context) {
    const Hearing *hearing = context;
    Log *log = hearing->log;
    const char *name = unsoup_event_rule(hearing->event);
    RuleCount *rule = tally_rule(&log->arena, &log->tally, unsoup_event_kind(hearing->event), name);
    *hearing->recent = (RecentRule){name, rule};
    const Fold *fold = is_folded(log, rule) ? fold_event(log, rule, hearing->event) : NULL;
    if (fold || log->detail >= KEEP_ALL)
        keep_message(log, rule, fold, hearing->event);
    rule->count++;
}

static void listen_to(unsoup_event *event, void *context) {
    Log *log = context;
    const char *name = unsoup_event_rule(event);
    RecentRule *recent = &log->recent[(uintptr_t)name / 8 % COUNT_OF(log->recent)];
    if (recent->name == name && recent->rule->kind == unsoup_event_kind(event) &&
        log->detail < KEEP_ALL && !is_folded(log, recent->rule)) {
        recent->rule->count++;
    } else if (arena_try(&log->arena, hear, &(Hearing){log, event, recent}) != UNSOUP_OK) {
        log_out_of_memory(log);
    }
}

Audience log_audience(Log *log) {
    return (Audience){listen_to, log};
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

void log_note(Log *log, const char *rule, const char *text) {
    tell(log_audience(log), &(Topic){UNSOUP_NOTE, rule, text}, PAGE_PLACE(NOWHERE));
}

void log_error(Log *log, ExitStatus status, const char *rule, const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    tell(log_audience(log), &(Topic){UNSOUP_ERROR, rule, text}, PAGE_PLACE(NOWHERE));
    log->status = graver(log->status, status);
}

static bool log_failure(Log *log, const char *verb, const char *path) {
    char cause[128] = "";
    char text[160];
    strerror_r(errno, cause, sizeof cause);
    snprintf(text, sizeof text, "cannot %s: %s", verb, cause);
    tell(log_audience(log), &(Topic){UNSOUP_ERROR, verb, text}, FILE_PLACE(path, 0));
    log->status = EXIT_TROUBLE;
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
