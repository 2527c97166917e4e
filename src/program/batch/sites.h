/* Converting a page as part of its site. A Site is the cache for one root, shared by all threads.
 * It is freed when no thread uses it and a new one is needed. */
#ifndef BATCH_SITES_H
#define BATCH_SITES_H

#include "program/batch/run.h"
#include "program/files/input.h"

#include <stdatomic.h>

/* Start one with NEW_SITES(). */
typedef struct Sites {
    const Run *run;
    pthread_mutex_t lock; /* Protects the list, and the link targets of its sites. */
    struct Site *first;
    bool keeps_sheets; /* Mark each style sheet that is read as one that must not change. */
    bool is_trial;     /* Results are discarded, so write no style sheet and check no link. */
    _Atomic(const char *) linked_output; /* An output that a page was found to link to. */
} Sites;

#define NEW_SITES(of_work) ((Sites){.run = (of_work), .lock = PTHREAD_MUTEX_INITIALIZER})

/* Like unsoup_convert(), with events going to the job's log. It sets the job's root. */
unsoup_status sites_convert(Sites *sites, Job *job, const Input *page, unsoup_result **result);

/* Logs that `output` is not written, because a page links to that file. */
void log_linked_output(Log *log, const char *output);

/* Frees every site that no thread is using. */
void sites_free(Sites *sites);

/* ---- For sites.c, reader.c and link_targets.c ---- */

typedef struct Site {
    Sites *sites;
    Root root;
    unsoup_site *files;
    Map converted_targets, unconverted_targets; /* The cache of is_link_target_converted(). */
    Arena arena;
    size_t users;
    struct Site *next;
} Site;

/* The unsoup_reader of a Site. */
void read_linked_file(const char *name, unsoup_file *file, void *context);

bool is_link_target_converted(const char *path, bool has_page_name, void *context);

/* ---- sheets.c: which style sheets a run mends ----
 *
 * A page must know that when it reads one: the rules that an unmended style sheet lacks go into the
 * page's own <style>. Each `path` here is resolved. */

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
