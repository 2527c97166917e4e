/* What happened to one file, gathered so that it can be told later and in order. */
#ifndef MESSAGES_LOG_H
#define MESSAGES_LOG_H

#include "program/messages/causes.h"
#include "program/messages/tally.h"

/* In order of gravity. */
typedef enum {
    EXIT_DONE,
    EXIT_REJECTED, /* A document is invalid, was refused, or lost what it must not. */
    EXIT_TROUBLE   /* Wrong usage, or a failed read or write. */
} ExitStatus;

static inline ExitStatus graver(ExitStatus a, ExitStatus b) {
    return a > b ? a : b;
}

/* Every event is counted, but words and positions cost time, so not every one is kept. */
typedef enum {
    KEEP_ERRORS,  /* The first event of each fold that is always told. */
    KEEP_FIRSTS,  /* The first event of each fold that is not of repairs and not muted. */
    KEEP_ALL,     /* Every event. */
    KEEP_EXCERPTS /* Every event, with its line in the source and in the result. */
} Detail;

enum { FOLD_NAMES = 8 };

/* The events that one line stands for: those of a rule that say the same of their subjects. */
typedef struct {
    const RuleCount *rule;
    const char *sentence; /* Empty for events with no subject. */
    size_t count;
    const char *names[FOLD_NAMES]; /* The different subjects. */
    size_t name_count;
    bool has_more_names;
} Fold;

/* A line, on either side of a place. */
typedef struct {
    Slice before, after;
} Excerpt;

typedef struct {
    const RuleCount *rule;
    const Fold *fold; /* NULL unless this is its first event. */
    size_t ordinal;   /* How many events of its rule came before. */
    const char *file; /* NULL for the file that the log is about. */
    size_t line, column;
    const char *text;
    Excerpt source, result; /* These and the next are only for KEEP_EXCERPTS. */
    bool is_empty_alt;
} Message;

typedef struct {
    const char *name; /* The library's own pointer. */
    RuleCount *rule;
} RecentRule;

/* Start one as (Log){.detail = detail}. Adding to it cannot fail: it notes a lack of memory. */
typedef struct {
    Detail detail;
    const RuleCount *muted; /* A list of rules that a run has shown often enough. */
    ExitStatus status;
    bool out_of_memory;
    Tally tally;
    VECTOR(Message) messages;
    VECTOR(Fold *) folds;
    Causes causes;          /* They are listed only if every event is kept. */
    RecentRule recent[128]; /* Saves looking up a name for each of thousands of repairs. */
    Arena arena;
} Log;

EventSink log_sink(Log *log);

/* Takes the outcome of a call to the library into the log's status. */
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
void log_say(Log *log, ExitStatus status, const char *file, const char *rule, const char *format,
             ...) PRINTF_LIKE(5);
#define log_note(log, ...) log_say(log, EXIT_DONE, NULL, __VA_ARGS__)
#define log_error(log, status, ...) log_say(log, status, NULL, __VA_ARGS__)

/* These give errno as the cause. A failed write is told at `path`. Both return false. */
bool log_read_failure(Log *log);
bool log_write_failure(Log *log, const char *path);

void log_free(Log *log);

#endif
