/* A stream to a place that the user named: standard output, a device, or a file by way of a draft.
 */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include "cli/draft.h"
#include "cli/request.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *path;
    Draft draft; /* Its path is NULL when the stream goes straight to its place. */
    Path resolved;
} Output;

/* `path` is NULL or "-" for standard output. Here and in closing, the log hears of a failure. */
bool output_open(Output *output, const char *path, Log *log);
bool output_close(Output *output, Log *log);

/* Closes it, leaving a file that was there as it was. */
void output_abandon(Output *output);

/* Gives a usage error, and returns false, if writing to `path` would replace a file that the
 * request reads. `path` may be NULL. */
bool spares_sources(const Request *request, const char *path);

#endif
