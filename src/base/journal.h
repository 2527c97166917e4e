/* The list of events, such as repairs and losses, for one page. Adding an event is cheap: its
 * message, line and column are worked out only when a listener asks for them. */
#ifndef BASE_JOURNAL_H
#define BASE_JOURNAL_H

#include "base/names.h"
#include "base/source_map.h"

/* What all the events of one rule, or of one kind of note, have in common. */
typedef struct {
    unsoup_kind kind;
    const char *name;
    const char *sentence;
    bool is_cause;    /* It may change how the page looks or works, so the page needs review. */
    bool is_doubt;    /* It needs review, but we cannot tell whether anything really changes. */
    const char *file; /* With `line`: the style sheet or script that is affected, or NULL. */
    uint32_t line;
    const struct LintDetail *lint; /* NULL unless it is a mistake that lint has found. */
} EventType;

/* How a message shows the name that it is about: not at all, <p>, </p> or attribute align. */
typedef enum { SUBJECT_NONE, SUBJECT_START_TAG, SUBJECT_END_TAG, SUBJECT_ATTRIBUTE } SubjectForm;

typedef struct {
    const EventType *event_type;
    uint32_t offset; /* A byte offset in the decoded text, or NOWHERE. */
    unsigned subject : 30;
    unsigned form : 2;
} JournalEntry;

typedef struct LintDetail {
    const char *help;
    uint32_t length;      /* How many bytes of the source are marked. */
    JournalEntry related; /* A second place. Its type is NULL if there is none. */
} LintDetail;

typedef struct {
    Arena *arena;
    VECTOR(JournalEntry) entries;
    SourceMap *source_map; /* NULL unless messages will show excerpts of the result. */
} Journal;

static inline void journal_add(Journal *journal, const EventType *event_type, uint32_t offset,
                               SubjectForm form, Name subject) {
    VECTOR_PUSH(journal->arena, journal->entries,
                (JournalEntry){event_type, offset, subject & 0x3FFFFFFFU, form & 3U});
}

/* Adds an event with a printf-style message. `name` must be a string literal. */
void journal_add_message(Journal *journal, unsoup_kind kind, const char *name, uint32_t offset,
                         const char *format, ...) PRINTF_LIKE(5);

typedef struct {
    unsoup_listener listener; /* May be NULL. */
    void *context;
} EventSink;

/* Sends every entry to the sink, and then `failure` unless that is NULL. `source` is the text that
 * offsets refer to. It cannot fail, so it may be called outside arena_try(). */
void journal_deliver(const Journal *journal, const Names *names, Slice source,
                     const Failure *failure, EventSink sink);

/* These send one event or failure at once. Its place must be a file and line, not an offset. */
void send_event(EventSink sink, const EventType *event_type, Place place);
void send_failure(EventSink sink, const Failure *failure);

/* The name that the event's message starts with, such as "<p>"; empty if there is none. */
const char *event_subject(unsoup_event *event);

/* Like unsoup_event_excerpt(), but shows the same place in the result. Both use the same buffer.
 * The excerpt is empty if the journal has no source map. */
const char *event_result_excerpt(unsoup_event *event, size_t *mark);

/* Replaces control characters, so that text from a page cannot break a line of a message or send
 * escape sequences to a terminal. Returns `text`. */
const char *make_printable(char *text);

const EventType *event_get_type(const unsoup_event *event);

/* The flag that the sentence recommends, such as "--doctype html5"; empty if there is none. */
Slice suggested_flag(const EventType *event_type);

size_t journal_count_causes(const Journal *journal);

/* Reports a failed allocation where there is no arena. Returns UNSOUP_NO_MEMORY. */
unsoup_status send_out_of_memory(EventSink sink);

#endif
