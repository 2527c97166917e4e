#define _DEFAULT_SOURCE /* For madvise(). */

#include "program/batch/heap.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum { PAGE_BYTES = 4 << 10, HUGE_PAGE_BYTES = 2 << 20, RESERVE_BYTES = 32 << 20 };

void keep_freed_memory(void) {
    mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * RESERVE_BYTES);
    mallopt(M_TOP_PAD, HUGE_PAGE_BYTES / 2);
}

static bool is_unlimited(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
}

/* A huge page starts at a multiple of its size, so a block that is never touched fills the heap up
 * to there. */
void *go_on_in_huge_pages(void) {
    if (!is_unlimited(RLIMIT_AS) || !is_unlimited(RLIMIT_DATA))
        return NULL;
    mallopt(M_TOP_PAD, RESERVE_BYTES);
    char *filler = malloc(HUGE_PAGE_BYTES / 2);
    size_t gap = -(uintptr_t)filler % HUGE_PAGE_BYTES;
    gap += gap < HUGE_PAGE_BYTES / 2 + PAGE_BYTES ? HUGE_PAGE_BYTES : 0;
    char *longer = realloc(filler, gap - PAGE_BYTES);
    if (longer)
        (void)madvise(longer + gap, RESERVE_BYTES, MADV_HUGEPAGE);
    return longer ? longer : filler;
}
#else
void keep_freed_memory(void) {
}

void *go_on_in_huge_pages(void) {
    return NULL;
}
#endif
