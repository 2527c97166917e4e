#define _DEFAULT_SOURCE /* For madvise(). */

#include "base/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { FIRST_CHUNK_BYTES = 2 * ARENA_LARGE_BYTES, HUGE_PAGE_BYTES = 2 << 20, SPARE_CHUNKS = 3 };

/* Small allocations are cut from a chunk, one after another. */
typedef struct Chunk {
    struct Chunk *next;
    char *end;
    char bytes[];
} Chunk;

/* A large allocation has its own block, so that realloc() can grow it. */
typedef struct Block {
    struct Block *next, **link;
    char bytes[];
} Block;

typedef struct Owned {
    struct Owned *next;
    void *object;
    void (*release)(void *object);
} Owned;

unsoup_status arena_try(Arena *arena, void (*task)(void *context), void *context) {
    jmp_buf here;
    jmp_buf *outer = arena->on_failure;
    arena->on_failure = &here;
    if (setjmp(here)) {
        arena->on_failure = outer;
        return arena->failure.status;
    }
    task(context);
    arena->on_failure = outer;
    return UNSOUP_OK;
}

void arena_fail(Arena *arena, unsoup_status status, Place place, const char *format, ...) {
    Failure failure = {.status = status, .place = place};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(failure.message, sizeof failure.message, format, arguments);
    va_end(arguments);
    arena->failure = failure;
    longjmp(*arena->on_failure, 1);
}

void arena_out_of_memory(Arena *arena) {
    arena_fail(arena, UNSOUP_NO_MEMORY, PAGE_PLACE(NOWHERE), "out of memory");
}

static void *resize_block(Arena *arena, Block *old, size_t size) {
    Block links = old ? *old : (Block){arena->blocks, &arena->blocks};
    Block *block = size < SIZE_MAX / 2 ? realloc(old, sizeof(Block) + size) : NULL;
    if (!block)
        arena_out_of_memory(arena);
    *block = links;
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
    return block->bytes;
}

/* Each chunk is twice as large as the last, up to 2 MiB. That is one huge page of memory, which
 * costs one page fault where normal pages would cost 512. */
static Chunk *new_chunk(const Chunk *last) {
    size_t size = last ? 2 * (size_t)(last->end - (const char *)last) : FIRST_CHUNK_BYTES;
    bool is_huge = size >= HUGE_PAGE_BYTES;
    size = is_huge ? HUGE_PAGE_BYTES : size;
    Chunk *chunk = is_huge ? aligned_alloc(size, size) : malloc(size);
    if (!chunk)
        return NULL;
#ifdef MADV_HUGEPAGE
    if (is_huge)
        (void)madvise(chunk, size, MADV_HUGEPAGE);
#endif
    chunk->end = (char *)chunk + size;
    return chunk;
}

static void add_chunk(Arena *arena) {
    Chunk *chunk = arena->spare_chunks;
    if (chunk)
        arena->spare_chunks = chunk->next;
    else
        chunk = new_chunk(arena->chunks);
    if (!chunk)
        arena_out_of_memory(arena);
    chunk->next = arena->chunks;
    arena->chunks = chunk;
    arena->free = chunk->bytes;
    arena->end = chunk->end;
}

void *arena_alloc_slowly(Arena *arena, size_t size) {
    if (size >= ARENA_LARGE_BYTES)
        return resize_block(arena, NULL, size);
    add_chunk(arena);
    arena->free += (size + 7) & ~(size_t)7;
    return arena->chunks->bytes;
}

void *arena_zeroed(Arena *arena, size_t count, size_t size) {
    size_t total = 0;
    if (__builtin_mul_overflow(count, size, &total))
        arena_out_of_memory(arena);
    return memset(arena_alloc(arena, total), 0, total);
}

static Block *block_of(void *memory) {
    return (Block *)((char *)memory - offsetof(Block, bytes));
}

void *arena_disown(void *memory) {
    Block *block = block_of(memory);
    *block->link = block->next;
    if (block->next)
        block->next->link = block->link;
    return block;
}

void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size) {
    if (old_size >= ARENA_LARGE_BYTES)
        return resize_block(arena, block_of(memory), new_size);
    void *grown = new_size >= ARENA_LARGE_BYTES ? resize_block(arena, NULL, new_size)
                                                : arena_alloc(arena, new_size);
    return old_size ? memcpy(grown, memory, old_size) : grown;
}

Slice arena_copy(Arena *arena, Slice slice) {
    char *copy = arena_alloc(arena, slice.length + 1);
    if (slice.length)
        memcpy(copy, slice.at, slice.length);
    copy[slice.length] = '\0';
    return (Slice){copy, slice.length};
}

Slice lower_case_copy(Arena *arena, Slice text) {
    char *copy = arena_alloc(arena, text.length);
    for (size_t i = 0; i < text.length; i++)
        copy[i] = to_lower(text.at[i]);
    return (Slice){copy, text.length};
}

void arena_own(Arena *arena, void *object, void (*release)(void *object)) {
    Owned *owned = malloc(sizeof *owned);
    if (!owned) {
        release(object);
        arena_out_of_memory(arena);
    }
    *owned = (Owned){arena->owned, object, release};
    arena->owned = owned;
}

static void free_contents(Arena *arena, size_t chunks_to_keep) {
    for (Owned *owned = arena->owned, *next = NULL; owned; owned = next) {
        next = owned->next;
        owned->release(owned->object);
        free(owned);
    }
    for (Block *block = arena->blocks, *next = NULL; block; block = next) {
        next = block->next;
        free(block);
    }
    Chunk *lists[] = {arena->chunks, arena->spare_chunks};
    *arena = (Arena){.on_failure = arena->on_failure};
    for (size_t i = 0, kept = 0; i < COUNT_OF(lists); i++) {
        for (Chunk *chunk = lists[i], *next = NULL; chunk; chunk = next) {
            next = chunk->next;
            if (kept++ < chunks_to_keep) {
                chunk->next = arena->spare_chunks;
                arena->spare_chunks = chunk;
            } else {
                free(chunk);
            }
        }
    }
}

void arena_reset(Arena *arena) {
    free_contents(arena, SPARE_CHUNKS);
}

void arena_free(Arena *arena) {
    free_contents(arena, 0);
}
