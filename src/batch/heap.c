#define _DEFAULT_SOURCE /* For madvise(). */

#include "batch/heap.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum { PAGE_BYTES = 4 << 10, HUGE_PAGE_BYTES = 2 << 20, RESERVE_BYTES = 32 << 20 };

/* Memory that one page gives back is wanted by the next, and the kernel would charge for zeroing
 * and mapping it each time. */
static void keep_freed_memory(void) {
    mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVE_BYTES);
    mallopt(M_TOP_PAD, HUGE_PAGE_BYTES / 2);
}

/* A huge page starts at a multiple of its size, so a block that is never touched fills the heap up
 * to there. */
static void go_on_in_huge_pages(void) {
    static char *volatile filler; /* Kept where a leak checker sees it. */
    mallopt(M_TOP_PAD, RESERVE_BYTES);
    filler = malloc(HUGE_PAGE_BYTES / 2);
    size_t gap = -(uintptr_t)filler % HUGE_PAGE_BYTES;
    gap += gap < HUGE_PAGE_BYTES / 2 + PAGE_BYTES ? HUGE_PAGE_BYTES : 0;
    char *longer = realloc(filler, gap - PAGE_BYTES);
    filler = longer ? longer : filler;
    if (longer)
        (void)madvise(filler + gap, RESERVE_BYTES, MADV_HUGEPAGE);
}

static bool is_unlimited(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
}

void tune_heap(void) {
    keep_freed_memory();
    if (is_unlimited(RLIMIT_AS) && is_unlimited(RLIMIT_DATA))
        go_on_in_huge_pages();
}
#else
void tune_heap(void) {
}
#endif
