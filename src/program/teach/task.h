/* The commands for lectures. Each writes to its task's `out`, and sends errors to its `sink`. */
#ifndef TEACH_TASK_H
#define TEACH_TASK_H

#include "convert/api/converter.h"
#include "formats/dtd/dtd.h"
#include "program/teach/text.h"

#include <stdio.h>

/* Fill in the first group of fields from the command line. The rest start as zeros. */
typedef struct Task {
    FILE *stream; /* The caller checks it for a failed write. */
    EventSink sink;
    const char *name;              /* The page's file name, or NULL. */
    Slice page;                    /* `at` is NULL when no page was given. */
    const char *format;            /* The value of --format; NULL for the default. */
    const char *elements;          /* Names separated by commas, or NULL. */
    const char *xpath;             /* An XPath expression, or NULL. */
    const FileAccess *file_access; /* To read the DTD that the page names, or NULL. */

    void (*command)(struct Task *task);
    unsoup_converter *converter;
    Arena arena, page_arena;
    Buffer out;           /* Written to `stream`, unless the command calls arena_fail(). */
    unsoup_status status; /* The status of an error that the command reported itself. */
} Task;

/* Loads the converter and runs the command. */
unsoup_status task_run(Task *task, const unsoup_options *options, void (*command)(Task *task));

/* Whether this format was asked for by name. */
bool task_wants(const Task *task, const char *format);

/* A conversion of the task's page, ready to start. */
Conversion *task_conversion(Task *task);

/* The task's page after the read pass. NULL if that fails. */
const Page *task_read_page(Task *task);

/* docs/teaching.md describes these. */
void teach_automaton(Task *task);
void teach_compare(Task *task);
void teach_grammar(Task *task);
void teach_nodes(Task *task);
void teach_rules(Task *task);
void teach_trace(Task *task);
void teach_tree(Task *task);

/* The tree that gumbo builds from UTF-8 `text`, in the format of tree_dump(). */
Slice gumbo_tree(Arena *arena, const Names *shared, Slice text);

#endif
