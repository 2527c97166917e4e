/* Telling an earlier result from a file of the user's, in an output folder among the sources.
 * Bytes cannot tell, since the user's page may be XHTML just like ours. */
#ifndef BATCH_EARLIER_H
#define BATCH_EARLIER_H

#include "files/draft.h"

#include <stdint.h>

/* Marks a finished draft as a result. A later edit voids the stamp. */
void stamp(const Draft *draft);
bool is_stamped(const char *path);

/* Version 1.0.0 left no stamps, and some file systems and copies keep none. A page that such a
 * run left bears witness to its time. All zeros is none. */
typedef struct {
    int64_t first, last; /* In nanoseconds. */
} EarlierRun;

/* Whether `target` would tell more of the run, if it proved to be a witness. */
bool earlier_run_wants(const EarlierRun *run, const char *target, const char *source);
void earlier_run_add(EarlierRun *run, const char *witness);

/* Whether nothing of the user's is lost if the draft, which comes of `source`, takes its name. */
bool is_replaceable(const Draft *draft, const char *source, const EarlierRun *run);

#endif
