#include "program/files/input.h"

#include "program/files/paths.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { FIRST_GUESS_BYTES = 64 << 10 };

static bool refuse_size(size_t max_size, Log *log) {
    log_error(log, EXIT_REJECTED, "limit",
              "the file is over the size limit of %zu bytes; see --max-size", max_size);
    return false;
}

static bool read_to_end(Input *input, int descriptor, size_t max_size, Log *log) {
    size_t expected = S_ISREG(input->status.st_mode) ? (size_t)input->status.st_size : 0;
    if (expected > max_size)
        return refuse_size(max_size, log);
    for (size_t capacity = 0; input->length <= max_size;) {
        if (input->length == capacity) {
            /* Asking for a byte more than expected finds the end without a second read. */
            capacity = capacity ? capacity * 2 : expected ? expected + 1 : FIRST_GUESS_BYTES;
            capacity = capacity > max_size ? max_size + 1 : capacity;
            char *grown = realloc(input->bytes, capacity);
            if (!grown)
                return log_read_failure(log);
            input->bytes = grown;
        }
        ssize_t got = read(descriptor, input->bytes + input->length, capacity - input->length);
        if (got < 0)
            return log_read_failure(log);
        input->length += (size_t)got;
        if (got == 0 || input->length == expected)
            return true;
    }
    return refuse_size(max_size, log);
}

bool input_read(Input *input, const char *path, size_t max_size, Log *log) {
    *input = (Input){0};
    bool is_named = !is_standard_stream(path);
    int descriptor = is_named ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (descriptor < 0)
        return log_read_failure(log);
    bool done = fstat(descriptor, &input->status) == 0
                    ? read_to_end(input, descriptor, max_size, log)
                    : log_read_failure(log);
    if (is_named)
        close(descriptor);
    if (!done) {
        free(input->bytes);
        input->bytes = NULL;
    }
    return done;
}

Slice read_start(const char *path, char *buffer, size_t size) {
    FILE *file = fopen(path, "r");
    if (!file)
        return (Slice){0};
    Slice start = {buffer, fread(buffer, 1, size, file)};
    fclose(file);
    return start;
}
