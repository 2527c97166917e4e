/* Reading a whole source. */
#ifndef FILES_INPUT_H
#define FILES_INPUT_H

#include "program/messages/log.h"

#include <sys/stat.h>

typedef struct {
    char *bytes; /* For the caller to free(). */
    size_t length;
    struct stat status;
} Input;

/* Reads a file, or standard input for "-". On failure, and for a file of more than `max_size`
 * bytes, the log says why and there is nothing to free. */
bool input_read(Input *input, const char *path, size_t max_size, Log *log);

/* The first bytes of a file. `at` is NULL if it cannot be opened. */
Slice read_start(const char *path, char *buffer, size_t size);

static inline Slice input_bytes(const Input *input) {
    return (Slice){input->bytes, input->length};
}

#endif
