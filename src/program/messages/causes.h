/* Why a page failed or needs review, each reason once. All zeros is none. */
#ifndef MESSAGES_CAUSES_H
#define MESSAGES_CAUSES_H

#include "base/journal.h"
#include "base/map.h"

typedef struct {
    bool is_error;
    bool is_repeat; /* An earlier one has the same rule, sentence and flag. */
    bool is_about_unread_file;
    const char *rule, *message;
    const char *sentence;    /* See plain_sentence(). */
    const char *linked_file; /* From the site's root. */
    const char *file;        /* As the run names it. If both are NULL, it is the page. */
    size_t line;
    const char *flag; /* That would avoid it; or empty. */
} Cause;

/* A link to a file outside the root. */
typedef struct {
    size_t line, column;
    const char *citation; /* Its address in brackets, as other messages have it. */
} OutsideLink;

typedef struct {
    VECTOR(Cause) list;
    Map seen;
    VECTOR(OutsideLink) outside_links;
    bool needs_more_than_doctype; /* For some cause, no other --doctype is advised. */
} Causes;

/* A sentence without the detail in brackets and the advice that may follow it. */
Slice plain_sentence(const Topic *topic);

/* Takes each of a page's events, in order. */
void causes_hear(Arena *arena, Causes *causes, unsoup_event *event);

#endif
