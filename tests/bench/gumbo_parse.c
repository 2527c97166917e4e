/* A peer for the benchmark: gumbo reads each file named, and writes nothing. */
#include "base/buffer.h"

#include <gumbo.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    Arena arena;
    char **paths;
} Reader;

static void parse_files(void *context) {
    Reader *reader = context;
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0; /* Its fastest setting. */
    for (char **path = reader->paths; *path; path++) {
        Slice page = read_whole_file(&reader->arena, *path);
        gumbo_destroy_output(&options, gumbo_parse_with_options(&options, page.at, page.length));
        arena_reset(&reader->arena);
    }
}

int main(int argc, char **argv) {
    Reader reader = {.paths = argv + (argc > 0)};
    bool done = arena_try(&reader.arena, parse_files, &reader) == UNSOUP_OK;
    if (!done)
        fprintf(stderr, "%s\n", reader.arena.failure.message);
    arena_free(&reader.arena);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
