/* What a run remembers about files. Each Map is a set of resolved paths. */
#ifndef BATCH_RUN_FILES_H
#define BATCH_RUN_FILES_H

#include "program/report/job.h"

#include <pthread.h>

typedef struct {
    Map operands;        /* The folders and style sheets on the command line. */
    Map must_not_change; /* See job_find_files_to_keep(). */

    pthread_mutex_t lock; /* Protects the fields below while jobs run. */
    Map sheets_with_job;  /* Only under --files-from. */
    Map failed;           /* Style sheets and folders that could not be written. */
    Job **unlisted;       /* From malloc(): the jobs of style sheets that are not in the list. */
    size_t unlisted_count;
    bool is_out_of_memory;
    Arena arena;
} RunFiles;

/* Like map_put(), but it copies the key, and returns false if memory runs out. */
bool map_try_put(Arena *arena, Map *map, Slice key, void *value);

void run_files_add(RunFiles *files, Map *set, const char *path);

/* Finds `path` in the set, or else the nearest folder above it that is there. */
bool find_path_or_parent(const Map *set, const char *path, Path found);

/* Whether the set has the job's source. */
bool has_source(const Map *set, const Job *job);

#endif
