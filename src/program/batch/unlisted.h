/* Style sheets that a listed page needs mended, but that the list leaves out. Each is written when
 * a page first reads it, so that the page knows whether that worked. */
#ifndef BATCH_UNLISTED_H
#define BATCH_UNLISTED_H

#include "program/batch/pool.h"
#include "program/batch/root.h"

/* `path` is resolved. Does nothing for a sheet that has a job already. */
void publish_unlisted_sheet(const Work *work, const Root *root, const char *path);

/* Hands those jobs over, in an order that does not depend on threads, and frees them. */
void hand_over_unlisted_sheets(const Work *work, Receiver receiver);

#endif
