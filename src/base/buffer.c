#include "base/buffer.h"

#include "base/bounds.h"
#include "base/utf8.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>

void buffer_grow(Buffer *buffer, size_t room) {
    size_t needed = buffer->length + room + 1;
    size_t capacity = buffer->capacity + buffer->capacity / 2 + 64;
    if (capacity < needed)
        capacity = needed;
    buffer->bytes = arena_grow(buffer->arena, buffer->bytes, buffer->capacity, capacity);
    buffer->capacity = capacity;
}

void buffer_add_code_point(Buffer *buffer, uint32_t code_point) {
    char *at = buffer_reserve(buffer, UTF8_MAX_BYTES);
    buffer->length += utf8_write(code_point, at);
}

void buffer_add_percent_encoded(Buffer *buffer, Slice bytes, const char *reserved) {
    static const char hex[] = "0123456789ABCDEF";
    for (size_t i = 0; i < bytes.length; i++) {
        unsigned char byte = (unsigned char)bytes.at[i];
        if (byte <= ' ' || byte >= 0x7F || strchr(reserved, byte))
            buffer_add(buffer, (Slice){(char[]){'%', hex[byte >> 4], hex[byte & 15]}, 3});
        else
            buffer_add_byte(buffer, bytes.at[i]);
    }
}

Slice buffer_format(Buffer *buffer, const char *format, ...) {
    for (size_t room = 64;;) {
        char *at = buffer_reserve(buffer, room);
        va_list arguments;
        va_start(arguments, format);
        int length = vsnprintf(at, room + 1, format, arguments);
        va_end(arguments);
        if (length < 0)
            arena_out_of_memory(buffer->arena);
        if ((size_t)length <= room) {
            buffer->length += (size_t)length;
            return buffer_text(buffer);
        }
        room = (size_t)length;
    }
}

static void close_file(void *file) {
    (void)fclose(file);
}

static _Noreturn void fail_to_read(Arena *arena, const char *path) {
    char reason[128] = "";
    if (errno == ENOMEM)
        arena_out_of_memory(arena);
    (void)strerror_r(errno, reason, sizeof reason);
    arena_fail(arena, UNSOUP_BAD_OPTION, FILE_PLACE(path, 0), "cannot read it: %s", reason);
}

Slice read_whole_file(Arena *arena, const char *path) {
    FILE *file = fopen(path, "rbe");
    if (!file)
        fail_to_read(arena, path);
    arena_own(arena, file, close_file);
    FileRead *record = ARENA_NEW(arena, FileRead);
    *record = (FileRead){arena->last_file, arena_copy_string(arena, path)};
    arena->last_file = record;
    Buffer text = {.arena = arena};
    while (!feof(file)) {
        char *at = buffer_reserve(&text, BUFSIZ);
        text.length += fread(at, 1, BUFSIZ, file);
        if (ferror(file))
            fail_to_read(arena, path);
        if (text.length > LIMIT_DEFAULT_PAGE_BYTES)
            arena_fail(arena, UNSOUP_LIMIT, FILE_PLACE(path, 0), "over the size limit of %d bytes",
                       LIMIT_DEFAULT_PAGE_BYTES);
    }
    return buffer_text(&text);
}
