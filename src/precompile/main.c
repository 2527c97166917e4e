/* Run by the build: compiles a built-in rules file, and prints the result as C.
 *
 *     precompile FILE.rules SYMBOL > SYMBOL.c */
#include "precompile/print.h"

#include <stdlib.h>

typedef struct {
    Arena arena;
    const char *file, *symbol;
} Task;

static void precompile(void *context) {
    Task *task = context;
    Names names;
    names_init(&names, &task->arena);
    RuleBook book = {.arena = &task->arena, .names = &names};
    rules_add_builtin(&book, task->file);
    rules_compile(&book);
    print_precompiled(&book, task->symbol);
}

int main(int argc, char **argv) {
    if (argc != 3)
        return EXIT_FAILURE;
    Task task = {.file = argv[1], .symbol = argv[2]};
    unsoup_status status = arena_try(&task.arena, precompile, &task);
    const Failure *failure = &task.arena.failure;
    if (status != UNSOUP_OK)
        fprintf(stderr, "rules/%s:%u:%u: error: %s\n",
                failure->place.file ? failure->place.file : task.file, failure->place.line,
                failure->place.column, failure->message);
    arena_free(&task.arena);
    return status == UNSOUP_OK && fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS
                                                                         : EXIT_FAILURE;
}
