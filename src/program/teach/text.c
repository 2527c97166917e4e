#include "program/teach/text.h"

#include "base/json.h"
#include "base/utf8.h"

#include <stdarg.h>
#include <stdio.h>

enum { CONTROL_PICTURES = 0x2400 };

const char *text_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = arena_alloc(arena, size);
    va_start(arguments, format);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

const char *text_printable(Arena *arena, Slice text, size_t width) {
    Buffer line = {.arena = arena};
    for (; text.length && width; width--) {
        uint32_t c = utf8_take(&text);
        if (width == 1 && text.length)
            buffer_add_string(&line, "…");
        else if (c == '\n' || c == '\t')
            buffer_add_string(&line, c == '\n' ? "↵" : " ");
        else if (c < ' ')
            buffer_add_code_point(&line, CONTROL_PICTURES + c);
        else
            buffer_add_code_point(&line, is_printable(c) ? c : REPLACEMENT_CHARACTER);
    }
    return buffer_text(&line).at;
}

const char *text_squeezed(Arena *arena, Slice text) {
    Buffer words = {.arena = arena};
    for (Slice word = slice_next_word(&text); word.length; word = slice_next_word(&text)) {
        buffer_add_string(&words, words.length ? " " : "");
        buffer_add(&words, word);
    }
    return text_printable(arena, buffer_text(&words), SIZE_MAX);
}

size_t text_width(const char *text) {
    return utf8_length(slice_of(text));
}

void text_pad(Buffer *out, const char *text, size_t width) {
    buffer_add_string(out, text);
    for (size_t used = text_width(text); used < width; used++)
        buffer_add_byte(out, ' ');
}

void text_add_json(Buffer *out, Slice text) {
    buffer_add_byte(out, '"');
    for (JsonEscape escape; text.length;)
        buffer_add(out, json_take(&text, escape));
    buffer_add_byte(out, '"');
}
