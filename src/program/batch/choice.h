/* Which files of a run are pages and which are style sheets, by their names and the patterns of
 * --include and --exclude. */
#ifndef BATCH_CHOICE_H
#define BATCH_CHOICE_H

#include "program/batch/job.h"

typedef enum { CHOICE_BY_NAME, CHOICE_EXCLUDED, CHOICE_INCLUDED } FileChoice;

/* What the patterns say of a file. */
FileChoice choice_of(const Work *work, const char *source);

/* JOB_PAGE, JOB_SHEET or JOB_COPY. A page may still prove to be none when it is read. */
JobKind kind_of_file(const Work *work, const char *source);

/* Whether the name is that of a file or folder which a tool keeps for itself, such as .git. */
bool is_tool_data(Slice name);
bool is_inside_tool_data(const char *path);

/* The path that patterns are matched with: from the folder operand that holds the file, or else
 * from the current folder. */
bool path_for_patterns(const Work *work, const char *source, Path path);

/* Sets `is_used` for each pattern that matches the file or one of its folders. */
void mark_used_patterns(const Work *work, const char *source, bool *is_used);

#endif
