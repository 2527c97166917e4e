#include "program/batch/progress.h"

#include <stdio.h>
#include <time.h>

enum { BAR_WIDTH = 24, DRAWS_A_SECOND = 10 };

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void progress_draw(Progress *progress, size_t pages) {
    if (!progress->total)
        return;
    double now = seconds_now();
    if (progress->is_drawn && now - progress->drawn_at < 1.0 / DRAWS_A_SECOND)
        return;
    progress_erase(progress);
    fputc('[', stderr);
    for (size_t i = 0; i < BAR_WIDTH; i++)
        fputc(i < pages * BAR_WIDTH / progress->total ? '#' : '-', stderr);
    fprintf(stderr, "] %zu/%zu pages", pages, progress->total);
    progress->is_drawn = true;
    progress->drawn_at = now;
}

void progress_erase(Progress *progress) {
    if (progress->is_drawn)
        fputs("\r\033[K", stderr);
    progress->is_drawn = false;
}
