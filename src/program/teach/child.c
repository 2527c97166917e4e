#include "program/teach/child.h"

#include <errno.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static void require(Arena *arena, bool succeeded) {
    if (!succeeded)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "cannot run another process: %s",
                   strerror(errno));
}

static void close_file(void *file) {
    (void)fclose(file);
}

/* Files rather than pipes, so that neither side ever waits for the other. */
static FILE *new_file(Arena *arena) {
    FILE *file = tmpfile();
    require(arena, file);
    arena_own(arena, file, close_file);
    return file;
}

int child_run(int (*work)(void *context), void *context, Slice input, Buffer *output) {
    Arena *arena = output->arena;
    FILE *streams[] = {new_file(arena), new_file(arena), new_file(arena)};
    require(arena, fwrite(input.at, 1, input.length, streams[0]) == input.length &&
                       fseek(streams[0], 0, SEEK_SET) == 0);
    pid_t child = fork();
    require(arena, child >= 0);
    if (child == 0) {
        for (int i = 0; i < (int)COUNT_OF(streams); i++)
            dup2(fileno(streams[i]), i);
        _exit(work(context));
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        require(arena, errno == EINTR);
    rewind(streams[1]);
    while (!feof(streams[1])) {
        char *room = buffer_reserve(output, BUFSIZ);
        output->length += fread(room, 1, BUFSIZ, streams[1]);
        require(arena, !ferror(streams[1]));
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : CHILD_KILLED;
}
