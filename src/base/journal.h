/* What happened to a page. Events are noted cheaply as they happen, and get their words and
 * positions only when a listener asks. */
#ifndef BASE_JOURNAL_H
#define BASE_JOURNAL_H

#include "base/names.h"
#include "base/source_map.h"

/* What all the events of one rule, or of one kind of note, have in common. */
typedef struct {
    unsoup_kind kind;
    const char *name;
    const char *sentence;
    bool is_cause;    /* For review: a reader may see or meet the difference. */
    const char *file; /* With `line`: the sheet or script that depends on it, or NULL. */
    uint32_t line;
} Topic;

/* How a message shows the name that it is about. */
typedef enum { SUBJECT_NONE, SUBJECT_START_TAG, SUBJECT_END_TAG, SUBJECT_ATTRIBUTE } SubjectForm;

typedef struct {
    const Topic *topic;
    uint32_t offset; /* In the decoded text, or NOWHERE. */
    unsigned subject : 30;
    unsigned form : 2;
} Entry;

typedef struct {
    Arena *arena;
    VECTOR(Entry) entries;
    SourceMap *source_map; /* NULL unless someone will ask what the events' places became. */
} Journal;

static inline void journal_add(Journal *journal, const Topic *topic, uint32_t offset,
                               SubjectForm form, Name subject) {
    VECTOR_PUSH(journal->arena, journal->entries,
                (Entry){topic, offset, subject & 0x3FFFFFFFU, form & 3U});
}

/* Adds an event with a sentence of its own. `name` must be a literal. */
void journal_say(Journal *journal, unsoup_kind kind, const char *name, uint32_t offset,
                 const char *format, ...) PRINTF_LIKE(5);

typedef struct {
    unsoup_listener listener; /* May be NULL. */
    void *context;
} EventSink;

/* Tells the audience of every entry, and then of `failure` unless that is NULL. `source` is the
 * text that offsets refer to. It cannot fail, and works outside arena_try(). */
void journal_deliver(const Journal *journal, const Names *names, Slice source,
                     const Failure *failure, EventSink sink);

/* Tells of one event, or one failure, that needs no source text to find its place. */
void tell(EventSink sink, const Topic *topic, Place place);
void tell_failure(EventSink sink, const Failure *failure);

/* The name that the event's message starts with, in the form that it has there; empty if none. */
const char *event_subject(unsoup_event *event);

/* Like unsoup_event_excerpt(), whose text it replaces, but of the same place in the result. It is
 * empty if the journal has no landmarks. */
const char *event_result_excerpt(unsoup_event *event, size_t *mark);

/* Its sentence is the rest of the message. */
const Topic *event_topic(const unsoup_event *event);

/* The flag that the sentence recommends, such as "--doctype html5"; empty if there is none. */
Slice topic_advice(const Topic *topic);

size_t journal_count_causes(const Journal *journal);

/* For where there is no arena to fail through. Returns UNSOUP_NO_MEMORY. */
unsoup_status tell_out_of_memory(EventSink sink);

#endif
