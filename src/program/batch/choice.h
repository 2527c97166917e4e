/* Which files of a run are pages and which are style sheets, by their names and the patterns of
 * --include and --exclude. */
#ifndef BATCH_CHOICE_H
#define BATCH_CHOICE_H

#include "program/batch/run.h"

typedef enum { CHOICE_BY_NAME, CHOICE_EXCLUDED, CHOICE_INCLUDED } FileChoice;

/* Whether --include or --exclude selects the file. */
FileChoice choice_of(const Run *run, const char *source);

/* JOB_PAGE, JOB_SHEET or JOB_COPY. A JOB_PAGE may become a copy when its content is read. */
JobKind kind_of_file(const Run *run, const char *source);

/* Whether the name belongs to a file or folder that a tool keeps for itself, such as .git. */
bool is_tool_data(Slice name);
bool is_inside_tool_data(const char *path);

/* The end of a resolved path: what follows the folder operand that holds the file, or else what
 * follows the current folder. Patterns are matched against that. */
const char *path_from_operand(const Run *run, const char *path);
bool path_for_patterns(const Run *run, const char *source, Path path);

/* Sets `is_used` for each pattern that matches the file or one of its folders. */
void mark_used_patterns(const Run *run, const char *source);

/* ---- Files for which the summary suggests --include or --exclude ---- */

/* For a file that is copied because of its name: suggests --include if it holds plain HTML. */
void hint_at_html(const Run *run, Job *job);

/* Finds the files that the server includes in this page. In the preflight check it marks them as
 * files that must not change; otherwise it suggests --exclude for each. */
void find_included_files(const Run *run, Job *job, Slice page, bool is_preflight);

#endif
