/* Where results go. */
#ifndef BATCH_DESTINATION_H
#define BATCH_DESTINATION_H

#include "program/batch/job.h"

/* Returns false after a usage error. */
bool choose_destination(const Request *request, Destination *destination);

/* Whether the request is for more than one page, or may be. */
bool is_batch(const Request *request);

/* The place of an operand in the output folder. A lone folder becomes the output folder itself;
 * otherwise, as with cp, each operand keeps its last name. */
bool operand_target(const Request *request, const char *folder, const char *operand, Path target);

/* The folder that the output folder then stands for. */
bool operand_tree(const Request *request, const char *operand, Path folder);

#endif
