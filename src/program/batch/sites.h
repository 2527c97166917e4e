/* Converting a page as part of its site. Sites are shared by the threads, and kept only while their
 * pages keep coming. */
#ifndef BATCH_SITES_H
#define BATCH_SITES_H

#include "program/batch/sheets.h"
#include "program/files/input.h"

#include <stdatomic.h>

/* Start one with NEW_SITES(). */
typedef struct Sites {
    const Work *work;
    pthread_mutex_t lock; /* For the list, and the link targets of its sites. */
    struct Site *first;
    bool pins_sheets; /* Every sheet that is read is to stay as it is. */
    bool is_trial; /* Its results are not published, so it writes no sheet and follows no link. */
    _Atomic(const char *) linked_output; /* An output that a page was found to link to. */
} Sites;

#define NEW_SITES(of_work) ((Sites){.work = (of_work), .lock = PTHREAD_MUTEX_INITIALIZER})

/* Like unsoup_convert(), telling the job's log. It sets the job's root. */
unsoup_status sites_convert(Sites *sites, Job *job, const Input *page, unsoup_result **result);

/* Says why that output is not written. */
void log_linked_output(Log *log, const char *output);

void sites_free(Sites *sites);

/* ---- For sites.c, reader.c and link_targets.c ---- */

typedef struct Site {
    Sites *sites;
    Root root;
    unsoup_site *files;
    Map link_targets; /* What is_link_target_converted() has answered. */
    Arena arena;
    size_t users;
    struct Site *next;
} Site;

/* The unsoup_reader of a Site. */
void read_linked_file(const char *address, unsoup_file *file, void *context);

bool is_link_target_converted(const char *path, bool has_page_name, void *context);

#endif
