/* Lets a run that is asked to stop finish the files in hand, and so leave no draft behind.
 * A second signal stops it at once. */
#ifndef BATCH_INTERRUPT_H
#define BATCH_INTERRUPT_H

#include <stdbool.h>

void defer_interrupts(void);
bool was_interrupted(void);

/* If a signal was put off, ends the program by it. */
void obey_interrupt(void);

#endif
