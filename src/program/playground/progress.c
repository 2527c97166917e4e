/* Linked in place of program/batch/progress.c, since the page draws the bar. */
#include "program/batch/progress.h"
#include "program/playground/host.h"

#include <time.h>

double seconds_now(void) {
    return (double)time(NULL);
}

void progress_draw(Progress *progress, size_t pages) {
    if (progress->total)
        host_progress(pages, progress->total);
}

void progress_erase(Progress *progress) {
    (void)progress;
}
