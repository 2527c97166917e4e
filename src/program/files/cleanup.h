/* Removing the temporary files of open outputs when a signal, such as Ctrl-C, ends the program.
 * Call these only while the program has one thread. */
#ifndef FILES_CLEANUP_H
#define FILES_CLEANUP_H

#include "program/files/draft.h"

/* Like draft_start() and draft_end(). In between, a signal removes the draft. */
bool cleanup_start_draft(Draft *draft, const char *path);
bool cleanup_end_draft(Draft *draft, bool complete);

#endif
