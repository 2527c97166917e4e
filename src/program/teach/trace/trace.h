/* The formats of a trace. docs/teaching.md describes them. */
#ifndef TRACE_TRACE_H
#define TRACE_TRACE_H

#include "program/teach/steps/recording.h"

void trace_write_json(Buffer *out, const Recording *recording);
void trace_write_html(Task *task, const Recording *recording);

/* The JSON members "closeups" and "automata" of the HTML trace, each followed by a comma. */
void trace_write_closeups(Buffer *out, const Recording *recording);

#endif
