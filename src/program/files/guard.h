/* The one rule about writing: no write replaces what the run reads or was named, another of its
 * outputs, or a file among the sources that is not an earlier result. Files are known by their
 * identity, however their paths are spelt.
 *
 * Before anything is written, a run tells its guard of its outputs, then of what it reads, and then
 * asks about each file in the output folder. The first conflict is told as a usage error. Only the
 * sources that a write could reach are remembered. */
#ifndef FILES_GUARD_H
#define FILES_GUARD_H

#include "base/map.h"
#include "base/vector.h"
#include "program/files/paths.h"

/* How the run comes by a file that it reads. */
typedef enum { READ_NAMED, READ_LISTED, READ_FOUND, READ_AS_OPTION } Reading;

/* Start one with the first field, and zeros. */
typedef struct {
    bool offers_in_place; /* The command has that flag, so a refusal may point to it. */
    bool has_refused;
    bool is_among_sources; /* What the output folder holds may be the user's own. */
    Path folder;           /* The output folder, resolved; empty if there is none. */
    struct stat folder_status;
    Map known;
    VECTOR(const struct Use *) overwritten; /* Outputs that exist, and are not earlier results. */
    Arena arena;
} Guard;

/* An output that the user named; "-" is standard output. If it `is_earlier_result`, it is no source
 * for being in a folder or a list. */
void guard_output(Guard *guard, const char *path, bool is_earlier_result);
void guard_output_folder(Guard *guard, const char *path);

/* A file or folder, and every link on the way to it; "-" is standard input. */
void guard_source(Guard *guard, const char *path, Reading reading);

/* A folder that holds sources, whether or not the run reads all that is in it. */
void guard_source_tree(Guard *guard, const char *folder);

/* A name in the output folder that is to be given to what comes of `source`. Where two sources
 * could want one name, it `is_contested`, and so is remembered. */
void guard_target(Guard *guard, const char *target, const char *source, bool is_contested);

/* Whether no output is known but a folder apart from the sources so far. Then a plain file is as
 * safe as the folder that it is in, and only a contested target can be refused. */
bool guard_is_at_ease(const Guard *guard);

/* Whether a name is spoken for. Any number of threads may ask. */
bool guard_knows(const Guard *guard, const char *path);

/* For a file that the run only finds out later that it reads: the output of guard_output() that
 * would replace it, or NULL. Any number of threads may ask. */
const char *guard_output_at(const Guard *guard, const char *path);

void guard_free(Guard *guard);

#endif
