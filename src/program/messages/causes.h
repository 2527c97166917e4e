/* The reasons why a page failed or needs review, each listed once. All zeros is an empty list. */
#ifndef MESSAGES_CAUSES_H
#define MESSAGES_CAUSES_H

#include "base/journal.h"
#include "base/map.h"

typedef struct {
    bool is_error;
    bool is_doubt;
    bool is_repeat; /* An earlier cause has the same rule, sentence and flag. */
    bool is_about_unread_file;
    const char *rule, *message;
    const char *sentence;    /* See plain_sentence(). */
    const char *linked_file; /* A path from the site's root. */
    const char *file;        /* If both files are NULL, the cause is in the page. */
    size_t line;
    const char *flag; /* The flag that would avoid it, or "". */
} Cause;

/* A link to a file outside the root. */
typedef struct {
    size_t line, column;
    const char *citation; /* Its URL in brackets, as other messages quote it. */
} OutsideLink;

typedef struct {
    VECTOR(Cause) list;
    Map seen;
    VECTOR(OutsideLink) outside_links;
    bool needs_more_than_doctype; /* Some cause does not suggest another --doctype. */
} Causes;

/* The topic's sentence, without the " (detail)" and the "; advice" at its end. */
Slice plain_sentence(const EventType *event_type);

/* Call it for each event of a page, in order. */
void causes_add_event(Arena *arena, Causes *causes, unsoup_event *event);

#endif
