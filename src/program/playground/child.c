/* Linked in place of program/teach/child.c. A browser starts no process, and the only child that
 * the playground's commands ask for is Graphviz. */
#include "program/teach/child.h"
#include "program/playground/host.h"

#include <stdlib.h>

int child_run(int (*work)(void *context), void *context, Slice input, Buffer *output) {
    (void)work;
    (void)context;
    char *svg = host_draw(input.at, input.length);
    if (!svg)
        return EXIT_FAILURE;
    arena_own(output->arena, svg, free);
    buffer_add_string(output, svg);
    return EXIT_SUCCESS;
}
