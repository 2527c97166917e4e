/* Growing text in an arena. Start one as (Buffer){.arena = arena}. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include "base/arena.h"

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Buffer;

void buffer_grow(Buffer *buffer, size_t room);

/* Makes room for `room` more bytes and a NUL, and returns where they go. */
static inline char *buffer_reserve(Buffer *buffer, size_t room) {
    if (room >= buffer->capacity - buffer->length)
        buffer_grow(buffer, room);
    return buffer->bytes + buffer->length;
}

static inline void buffer_add(Buffer *buffer, Slice slice) {
    char *at = buffer_reserve(buffer, slice.length);
    if (slice.length)
        memcpy(at, slice.at, slice.length);
    buffer->length += slice.length;
}

static inline void buffer_add_string(Buffer *buffer, const char *string) {
    buffer_add(buffer, slice_of(string));
}

static inline void buffer_add_byte(Buffer *buffer, char byte) {
    *buffer_reserve(buffer, 1) = byte;
    buffer->length++;
}

void buffer_add_code_point(Buffer *buffer, uint32_t code_point);

/* Writes as %XX each byte that is a control character, a space, not ASCII, or in `reserved`. */
void buffer_add_percent_encoded(Buffer *buffer, Slice bytes, const char *reserved);

/* Appends as printf() would, and returns the whole text, as buffer_text() does. */
Slice buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2);

/* Like sprintf(), but the text is a new Slice in the arena. */
#define ARENA_FORMAT(memory, ...) buffer_format(&(Buffer){.arena = (memory)}, __VA_ARGS__)

/* The text so far, followed by a NUL. Adding to the buffer may make the slice invalid. */
static inline Slice buffer_text(Buffer *buffer) {
    *buffer_reserve(buffer, 0) = '\0';
    return (Slice){buffer->bytes, buffer->length};
}

/* The whole of a rules file or DTD, followed by a NUL. Fails with UNSOUP_BAD_OPTION. */
Slice read_whole_file(Arena *arena, const char *path);

#endif
