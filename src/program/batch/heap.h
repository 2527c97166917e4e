/* Fewer page faults, which on some machines cost more than converting a small page does. */
#ifndef BATCH_HEAP_H
#define BATCH_HEAP_H

/* Both change nothing but speed, and only with glibc. */

/* For the start of a run. Memory that one page gives back is wanted by the next, and the kernel
 * would charge for zeroing and mapping it each time. */
void keep_freed_memory(void);

/* For the start of a thread, which has a heap of its own. Returns what to free() at its end. */
void *go_on_in_huge_pages(void);

#endif
