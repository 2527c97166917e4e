/* The messages about one file, collected so that they can be printed later and in order. */
#ifndef MESSAGES_LOG_H
#define MESSAGES_LOG_H

#include "program/messages/causes.h"
#include "program/messages/tally.h"

/* From best to worst. */
typedef enum {
    EXIT_DONE,
    EXIT_REJECTED, /* A document is invalid or refused, or --fail-on-loss found a loss. */
    EXIT_ERROR     /* Wrong usage, or a failed read or write. */
} ExitStatus;

static inline ExitStatus worse_status(ExitStatus a, ExitStatus b) {
    return a > b ? a : b;
}

/* Every event is counted. Its text and position cost time, so a log keeps only these: */
typedef enum {
    SHOW_ERRORS,     /* The first event of each Fold of errors or backups. */
    SHOW_FOLDED,     /* The first event of each Fold. Repairs have no Fold. */
    SHOW_EVERYTHING, /* Every event. */
    SHOW_EXCERPTS    /* Every event, with its line in the source and in the result. */
} Verbosity;

enum { FOLD_NAMES = 8 };

/* Similar events that are printed as one line, which ends like "(3 of this kind: <b>, <i>)". They
 * have the same rule and the same sentence. */
typedef struct {
    const RuleCount *rule;
    const char *sentence; /* Empty for events with no subject. */
    size_t count;
    const char *names[FOLD_NAMES]; /* The elements or attributes that they are about. */
    size_t name_count;
    bool has_more_names;
} Fold;

/* A line of text, split at the position of an event. */
typedef struct {
    Slice before, after;
} Excerpt;

typedef struct Message {
    const RuleCount *rule;
    const Fold *fold; /* NULL unless this is the first event of a Fold. */
    size_t ordinal;   /* How many events of its rule came before. */
    const char *file; /* NULL for the file that the log is about. */
    size_t line, column;
    const char *text;
    Excerpt source, result; /* These and the fields below are only for SHOW_EXCERPTS. */
    bool is_empty_alt;
    size_t length; /* The bytes to mark, at the start of `source.after`. */
    const char *help;
    const struct Message *related; /* A second place, or NULL. Its text is its label. */
} Message;

/* Start one as (Log){.verbosity = ...}. If memory runs out, it only sets `out_of_memory`. */
typedef struct {
    Verbosity verbosity;
    ExitStatus status;
    bool out_of_memory;
    Tally tally;
    VECTOR(Message) messages;
    VECTOR(Fold *) folds;
    Causes causes; /* The list is filled only if every event is kept. */
    Arena arena;
} Log;

EventSink log_sink(Log *log);

/* Updates the log's status from what a function of the library returned. */
void log_outcome(Log *log, unsoup_status status);

/* Rules that the program acts on. */
#define NOT_A_PAGE_RULE "not-a-page"
#define SERVER_INCLUDE_RULE "server-include"
#define TEMPLATE_CODE_RULE "template-code"

static inline bool log_has_loss(const Log *log, const char *rule) {
    return tally_find(&log->tally, &(RuleCount){.name = rule, .kind = UNSOUP_LOSS}) != NULL;
}

/* The program's own events. */
void log_out_of_memory(Log *log);
void log_add(Log *log, ExitStatus status, const char *file, const char *rule, const char *format,
             ...) PRINTF_LIKE(5);
#define log_note(log, ...) log_add(log, EXIT_DONE, NULL, __VA_ARGS__)
#define log_error(log, status, ...) log_add(log, status, NULL, __VA_ARGS__)

/* These log an error with the text for errno, and return false. A NULL `path` is the log's file. */
bool log_errno(Log *log, const char *verb, const char *path);
#define log_read_failure(log) log_errno(log, "read", NULL)
#define log_write_failure(log, path) log_errno(log, "write", path)

/* Runs a task that allocates in the log's arena, and logs it if memory runs out. */
void log_try(Log *log, void (*task)(void *context), void *context);

void log_free(Log *log);

#endif
