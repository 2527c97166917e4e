/* The commands for lectures. Each writes to `out` and tells `audience` of any error; the caller
 * checks `out` for a failed write. A format or an element that is not known is
 * UNSOUP_BAD_OPTION. */
#ifndef TEACH_TEACH_H
#define TEACH_TEACH_H

#include "base/journal.h"

#include <stdio.h>

typedef struct {
    FILE *out;
    Audience audience;
    const unsoup_options *options;
    const char *name;     /* The page's file name, or NULL. */
    Slice page;           /* `at` is NULL when no page was given. */
    const char *format;   /* NULL for the command's first. */
    const char *elements; /* Names separated by commas, or NULL. */
    const char *xpath;    /* Or NULL. */
} Lesson;

/* The automaton, as text, dot or svg: the `elements` named, or the part that the page uses. */
unsoup_status teach_automaton(const Lesson *lesson);

/* Every step of the automaton on the page, as text, json or html. A page that is refused still
 * gets its trace, up to where the automaton is stuck. */
unsoup_status teach_trace(const Lesson *lesson);

/* Our reading of the page beside gumbo's. */
unsoup_status teach_compare(const Lesson *lesson);

/* The DTD as a context-free grammar. */
unsoup_status teach_grammar(const Lesson *lesson);

/* An XML document, or a page after repair, as a table in csv or sql: the rows `xpath` selects. */
unsoup_status teach_nodes(const Lesson *lesson);

#endif
