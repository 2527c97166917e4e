/* Runs a function in a child process. */
#ifndef TEACH_CHILD_H
#define TEACH_CHILD_H

#include "base/buffer.h"

enum { CHILD_NOT_FOUND = 127, CHILD_KILLED = -1 };

/* Runs work(context) with `input` as its standard input. Its standard output goes to `output`, and
 * its standard error is dropped. Returns its exit status. */
int child_run(int (*work)(void *context), void *context, Slice input, Buffer *output);

#endif
