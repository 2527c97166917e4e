/* A progress bar on the last line of a terminal. */
#ifndef BATCH_PROGRESS_H
#define BATCH_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t total; /* If it is 0, no bar is drawn. */
    bool is_drawn;
    double drawn_at;
} Progress;

/* Returns the time in seconds since an arbitrary start. */
double seconds_now(void);

void progress_draw(Progress *progress, size_t pages);

/* Call it before printing a message. */
void progress_erase(Progress *progress);

#endif
