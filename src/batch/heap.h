/* Fewer page faults, which on some machines cost more than converting a small page does. */
#ifndef BATCH_HEAP_H
#define BATCH_HEAP_H

/* For the start of a run. It changes nothing but speed, and only with glibc. */
void tune_heap(void);

#endif
