/* Which style sheets a run mends. A page must know that when it reads one: the rules that an
 * unmended style sheet lacks go into the page's own <style>. Each `path` here is resolved. */
#ifndef BATCH_SHEETS_H
#define BATCH_SHEETS_H

#include "program/batch/run.h"

/* Whether a browser will find a mended style sheet at `linked`. That is the path which the page's
 * URL gives; following its symbolic links leads to `path`. */
bool sheets_will_mend(const Run *run, const Root *root, const char *linked, const char *path);

/* Mends a style sheet that a listed page links to, unless it has a job already. That is done at
 * once, because the page must know whether it worked. */
void mend_unlisted_sheet(const Run *run, const Root *root, const char *path);

/* Remembers the job's source if the job has failed. No other thread may use `files` meanwhile. */
void sheets_note_failure(RunFiles *files, const Job *job);

/* Whether the style sheet, or a folder above it, could not be written. */
bool sheets_has_failed(RunFiles *files, const char *path);

#endif
