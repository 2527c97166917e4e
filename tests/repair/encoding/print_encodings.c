/* Prints a line for each file named: the encoding that it is read as, or why it is refused. */
#include "repair/encoding/decode.h"

#include <stdio.h>

typedef struct {
    Arena arena;
    const char *path;
} Job;

static void print_encoding(void *context) {
    Job *job = context;
    Journal journal = {.arena = &job->arena};
    puts(decode(&job->arena, read_whole_file(&job->arena, job->path), NULL, &journal).encoding);
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        Job job = {.path = argv[i]};
        if (arena_try(&job.arena, print_encoding, &job) != UNSOUP_OK)
            printf("refused: %s\n", job.arena.failure.message);
        arena_free(&job.arena);
    }
    return 0;
}
