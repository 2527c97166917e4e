/* The commands that show what a converter holds and reads. */
#ifndef API_SHOW_H
#define API_SHOW_H

#include "base/journal.h"

#include <stdio.h>

/* The tree after reading, in html5lib's format. */
unsoup_status show_tree(FILE *out, unsoup_converter *converter, const char *name, Slice bytes,
                        EventSink sink);

/* The rules that are turned on, one a line, the name first. */
void show_rules(FILE *out, const unsoup_converter *converter);

/* Makes event_result_excerpt() work. Call it before any page is converted. */
void show_results_in_events(unsoup_converter *converter);

#endif
