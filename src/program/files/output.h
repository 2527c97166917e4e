/* A stream to a file that the user named. It works like the shell's >, but an existing file does
 * not change until the stream is closed. */
#ifndef FILES_OUTPUT_H
#define FILES_OUTPUT_H

#include "program/files/temp_file.h"
#include "program/messages/log.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *path;
    TempFile temp;   /* Its path is NULL when the stream goes elsewhere. */
    bool is_spooled; /* The stream is a temporary file, to be copied into the old one. */
    Path resolved;
} Output;

/* `path` is NULL or "-" for standard output. Both functions write a failure to the log. */
bool output_open(Output *output, const char *path, Log *log);
bool output_close(Output *output, Log *log);

/* Closes the stream, and leaves an existing file as it was. */
void output_abandon(Output *output);

static inline void put_slice(FILE *out, Slice text) {
    fwrite(text.at, 1, text.length, out);
}

/* Writes all of a temporary file. Returns false if that cannot be read. */
bool put_spool(FILE *out, FILE *spool);

#endif
