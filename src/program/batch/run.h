/* A run is one use of the command that converts. It has a job for each file. */
#ifndef BATCH_RUN_H
#define BATCH_RUN_H

#include "convert/lint/links.h"
#include "program/report/job.h"
#include "program/request/request.h"

/* What a run remembers about files. Each Map is a set of resolved paths. */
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

typedef enum {
    TO_OUTPUT, /* One page, to standard output or the file that -o names. */
    TO_FOLDER,
    IN_PLACE,
    NO_RESULTS /* The pages are only read, as by `unsoup lint`. */
} Destination;

/* What all jobs of a run share. */
typedef struct Run {
    const Request *request;
    void (*do_job)(const struct Run *run, Job *job); /* Any thread may call it. */
    unsoup_converter *converter;
    Destination destination;
    const char *output; /* The output folder, or NULL. */
    Path resolved_output, current_folder;
    bool mends_sheets;
    bool writes_other_files; /* The run may write files that are not pages. */
    const Guard *guard;
    RunFiles *files;
    struct Sites *sites;
    LinkCache *links; /* Only for lint. */
} Run;

/* For messages: what the run does to a page. */
static inline const char *action_on_pages(const Run *run) {
    return run->destination == NO_RESULTS ? "checked" : "converted";
}

ExitStatus run_convert(const Request *request);

/* Returns NULL after it has printed why the converter cannot be loaded. */
unsoup_converter *load_converter(const Console *console, const unsoup_options *options);

/* Tells someone who gave no file, and sits at a terminal, what the program is waiting for. */
void announce_standard_input(const Request *request);

/* The root of a page's site: the folder in which its style sheets and scripts may be read. */
typedef struct {
    Path spelt;    /* Written as the page's own path is; empty for the current folder. */
    Path resolved; /* Empty if the page is outside its root. */
} Root;

/* Finds the root of a job's page, and the page's path from there. Returns false if it has none. */
bool find_root(const Request *request, const Job *job, Root *root, Path page);

/* Converts or copies a file. It does nothing for a job whose log already has an error. */
void job_run(const Run *run, Job *job);

/* Whether a job for this file, which is inside `root`, would convert it. It writes nothing. */
bool job_would_convert(const Run *run, const char *file, const Root *root);

/* Before any job runs: finds the files that must not change because of this page. These are the
 * style sheets that it checks with `integrity`, if it is not converted itself; and under
 * --in-place, the files that the server includes in it. */
void job_find_files_to_keep(const Run *run, Job *job);

/* ---- run_files.c ---- */

/* Like map_put(), but it copies the key, and returns false if memory runs out. */
bool map_try_put(Arena *arena, Map *map, Slice key, void *value);

void run_files_add(RunFiles *files, Map *set, const char *path);

/* Finds `path` in the set, or else the nearest folder above it that is there. */
bool find_path_or_parent(const Map *set, const char *path, Path found);

/* Whether the set has the job's source. */
bool has_source(const Map *set, const Job *job);

/* ---- destination.c: where a run writes its results ---- */

/* Sets the destination and the output folder. Returns false after a usage error. */
bool choose_destination(Run *run);

/* Fills in the fields of the run that depend on its operands. */
void note_operands(Run *run);

/* Whether the request is for more than one page, or may be. */
bool is_batch(const Request *request);

/* The place of an operand in the output folder. A lone folder becomes the output folder itself;
 * otherwise, as with cp, each operand keeps its last name. */
bool operand_target(const Request *request, const char *folder, const char *operand, Path target);

/* The source folder that corresponds to the output folder: "old" for the operand "old/a.html". */
bool operand_tree(const Request *request, const char *operand, Path folder);

/* Whether the run may write to this resolved path. A page must not read such a file, because what
 * it found would depend on the order of the jobs. */
bool run_may_write(const Run *run, const Root *root, const char *path);

#endif
