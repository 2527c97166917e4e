/* Where a run writes its results. */
#ifndef BATCH_DESTINATION_H
#define BATCH_DESTINATION_H

#include "program/batch/run.h"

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
