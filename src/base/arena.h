/* An arena is memory that is freed all at once.
 *
 * A task keeps everything in its arena, so it can stop at any point without a leak. arena_fail()
 * and any failed allocation use longjmp() to go back to arena_try(), which returns the status. The
 * code in between needs no error handling. Never fail inside a callback from another library, and
 * give that library's objects to arena_own(). */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/slice.h"
#include "unsoup.h"

#include <setjmp.h>
#include <stdint.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

/* The offset of something that has no place in the source. */
#define NOWHERE UINT32_MAX

enum { ARENA_LARGE_BYTES = 16 << 10 };

typedef struct {
    const char *file; /* The path of a rules file or DTD; NULL for the page. */
    uint32_t line, column;
    uint32_t offset; /* A byte offset in the page's decoded text, or NOWHERE. */
} Place;

#define PAGE_PLACE(page_offset) ((Place){.offset = (page_offset)})
#define FILE_PLACE(path, line_number) \
    ((Place){.file = (path), .line = (line_number), .offset = NOWHERE})

typedef struct {
    unsoup_status status;
    Place place;
    char message[1024];
} Failure;

typedef struct FileRead {
    const struct FileRead *earlier;
    const char *path;
} FileRead;

/* All zeros is an empty arena. */
typedef struct {
    char *free, *end;
    struct Chunk *chunks, *spare_chunks;
    struct Block *blocks;
    struct Owned *owned;
    const FileRead *last_file; /* The files that read_whole_file() has read, latest first. */
    jmp_buf *on_failure;
    Failure failure; /* Why arena_try() last failed. */
} Arena;

/* Runs task(context). Calls may nest. */
unsoup_status arena_try(Arena *arena, void (*task)(void *context), void *context);

_Noreturn void arena_fail(Arena *arena, unsoup_status status, Place place, const char *format, ...)
    PRINTF_LIKE(4);
_Noreturn void arena_out_of_memory(Arena *arena);

void *arena_alloc_slowly(Arena *arena, size_t size);

/* Uninitialized, aligned for pointers and doubles, and never NULL. */
static inline void *arena_alloc(Arena *arena, size_t size) {
    size_t rounded = (size + 7) & ~(size_t)7;
    if (size >= (size_t)((uintptr_t)arena->end - (uintptr_t)arena->free))
        return arena_alloc_slowly(arena, size);
    arena->free += rounded;
    return arena->free - rounded;
}

void *arena_zeroed(Arena *arena, size_t count, size_t size);

#define ARENA_NEW(arena, Type) ((Type *)arena_zeroed(arena, 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_zeroed(arena, count, sizeof(Type)))

/* Like realloc() for a larger size. `memory` is NULL, or came from this call with `old_size`. */
void *arena_grow(Arena *arena, void *memory, size_t old_size, size_t new_size);

/* Takes a block out of the arena, so that it outlives the arena. It must be from arena_grow(), and
 * at least ARENA_LARGE_BYTES long. Returns the pointer to pass to free(). */
void *arena_disown(void *memory);

/* A copy that is followed by a NUL. */
Slice arena_copy(Arena *arena, Slice slice);

/* NULL stays NULL. */
static inline const char *arena_copy_string(Arena *arena, const char *string) {
    return string ? arena_copy(arena, slice_of(string)).at : NULL;
}

/* Stores the Slice struct, but not its bytes, so that it can be a value in a Map. */
static inline Slice *arena_keep(Arena *arena, Slice slice) {
    return memcpy(arena_alloc(arena, sizeof slice), &slice, sizeof slice);
}

/* A copy in ASCII lower case, with no NUL after it. */
Slice lower_case_copy(Arena *arena, Slice text);

/* The arena will call release(object) when it is emptied, or at once if this call fails. */
void arena_own(Arena *arena, void *object, void (*release)(void *object));

/* Empties the arena, but keeps some memory for its next use. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

#endif
