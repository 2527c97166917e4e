/* A stream to a place that the user named. It ends up as after the shell's >, but a file that was
 * there is not touched until the stream is closed. */
#ifndef FILES_OUTPUT_H
#define FILES_OUTPUT_H

#include "program/files/draft.h"
#include "program/messages/log.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *path;
    Draft draft;     /* Its path is NULL when the stream goes elsewhere. */
    bool is_spooled; /* The stream is a temporary file, to be copied into the old one. */
    Path resolved;
} Output;

/* `path` is NULL or "-" for standard output. Here and in closing, the log hears of a failure. */
bool output_open(Output *output, const char *path, Log *log);
bool output_close(Output *output, Log *log);

/* Closes it, leaving a file that was there as it was. */
void output_abandon(Output *output);

static inline void put_slice(FILE *out, Slice text) {
    fwrite(text.at, 1, text.length, out);
}

/* Writes all of a temporary file. Returns false if that cannot be read. */
bool put_spool(FILE *out, FILE *spool);

#endif
