/* Calls between C and JavaScript. A string is valid until the function that gets it returns. */
#ifndef PLAYGROUND_HOST_H
#define PLAYGROUND_HOST_H

#include "unsoup.h"

/* What the worker calls. `command` is "convert", "decode", "trace" or "automaton", and `page` the
 * path of a file; the rest is as in unsoup.h. */
unsoup_status playground_run(const char *command, const char *page, const char *name,
                             unsoup_doctype doctype, unsigned flags, const char *dtd,
                             const char *rules, const char *disable, const char *encoding);

/* What host.js provides. */
void host_event(const char *kind, const char *rule, const char *message, const char *file,
                size_t line, size_t column);
void host_output(const char *bytes, size_t length);
void host_converted(const char *encoding, const char *doctype);
void host_decoded(const char *encoding, const char *line_end);
void host_progress(size_t pages, size_t total);

/* Graphviz. The SVG is for the caller to free(); NULL if there is none. */
char *host_draw(const char *dot, size_t length);

#endif
