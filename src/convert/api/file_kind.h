/* A quick look at a file's bytes, to decide whether to convert it at all. */
#ifndef API_FILE_KIND_H
#define API_FILE_KIND_H

#include "base/arena.h"

typedef struct {
    const char *not_a_page; /* Why the file is not a whole page, or NULL. */
    bool is_binary;
    bool starts_like_page;
} FileKindGuess;

FileKindGuess guess_file_kind(const unsoup_converter *converter, Slice bytes);

#endif
