/* Refuses a run that would overwrite a file that it reads, another of its outputs, or a file among
 * the sources that is not an earlier result. Files are compared by device and inode, so the
 * spelling of a path does not matter.
 *
 * Before it writes anything, a run gives the guard its outputs, then its sources, and then each
 * target in the output folder. The first conflict is printed as a usage error. The guard remembers
 * only the sources that a write could reach. */
#ifndef FILES_GUARD_H
#define FILES_GUARD_H

#include "base/map.h"
#include "base/vector.h"
#include "program/files/paths.h"

/* Why the run reads a file: it is an operand, in a list, in a folder, or the value of a flag. */
typedef enum { FROM_OPERAND, FROM_LIST, FROM_FOLDER, FROM_OPTION } ReadReason;

/* Set the first field, and leave the others zero. */
typedef struct {
    bool offers_in_place; /* An error message may suggest --in-place. */
    bool has_refused;
    bool is_among_sources; /* The output folder and the sources overlap. */
    Path folder;           /* The output folder, resolved; empty if there is none. */
    struct stat folder_status;
    Map known;
    VECTOR(const struct Use *) overwritten; /* Outputs that exist, and are not earlier results. */
    Arena arena;
} Guard;

/* An output that the user named; "-" is standard output. An earlier result may be overwritten even
 * if it is in a source folder or in the list. */
void guard_output(Guard *guard, const char *path, bool is_earlier_result);
void guard_output_folder(Guard *guard, const char *path);

/* A file or folder, and every link on the way to it; "-" is standard input. */
void guard_source(Guard *guard, const char *path, ReadReason read_reason);

/* A folder that holds sources, whether or not the run reads all that is in it. */
void guard_source_tree(Guard *guard, const char *folder);

/* A path in the output folder that will get the result of `source`. If another source could have
 * the same target, set `may_collide`, and the guard remembers the target. */
void guard_target(Guard *guard, const char *target, const char *source, bool may_collide);

/* Whether the guard has no file to protect so far, and the output folder is apart from the sources.
 * Then a regular file in a source folder needs no check of its own. */
bool guard_has_no_overlap(const Guard *guard);

/* Whether the path is one of the protected sources or outputs. It is thread-safe. */
bool guard_knows(const Guard *guard, const char *path);

/* For a file that a page links to: the output of guard_output() that would replace it, or NULL. It
 * is thread-safe. */
const char *guard_output_at(const Guard *guard, const char *path);

#endif
