/* Work that is done by another process. */
#ifndef TEACH_CHILD_H
#define TEACH_CHILD_H

#include "base/buffer.h"

enum { CHILD_NOT_FOUND = 127, CHILD_KILLED = -1 };

/* Runs work(context) in a child, which reads `input` as its standard input, and whose complaints
 * go nowhere. Returns its exit status, with what it wrote to standard output in `output`. */
int child_run(int (*work)(void *context), void *context, Slice input, Buffer *output);

#endif
