/* A progress bar on the last line of a terminal. */
#ifndef BATCH_PROGRESS_H
#define BATCH_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    bool is_wanted;
    size_t total; /* 0 if it is not known; then there is a count but no bar. */
    bool is_drawn;
    double drawn_at;
} Progress;

/* From an arbitrary start. */
double seconds_now(void);

void progress_draw(Progress *progress, size_t pages);

/* Makes way for a message. */
void progress_erase(Progress *progress);

#endif
