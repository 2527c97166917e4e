/* Telling an earlier result from a file that the user wrote or edited. The content alone cannot
 * tell, since the user's page may be XHTML just like ours. So each result gets a stamp: a checksum
 * of its content, in an extended attribute. */
#ifndef BATCH_STAMP_H
#define BATCH_STAMP_H

#include "program/files/draft.h"

/* Marks a finished draft as a result. Some file systems keep no stamps. */
void stamp(const Draft *draft);

/* Whether the file was once a result. It may have been edited since. */
bool has_stamp(const char *path);

/* Whether the file is a result, and nobody has edited it. */
bool has_valid_stamp(const char *path);

#endif
