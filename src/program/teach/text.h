/* A page's text, made safe for the places where it is shown. */
#ifndef TEACH_TEXT_H
#define TEACH_TEXT_H

#include "base/buffer.h"

const char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

/* One line that cannot steer a terminal, cut to `width` characters with an ellipsis. */
const char *text_printable(Arena *arena, Slice text, size_t width);

/* The words of the text, with one space between each two. */
const char *text_squeezed(Arena *arena, Slice text);

/* In characters. */
size_t text_width(const char *text);

/* Adds the text, and spaces up to `width` characters. */
void text_pad(Buffer *out, const char *text, size_t width);

/* Adds a JSON string that is also safe inside a script element. */
void text_add_json(Buffer *out, Slice text);

#endif
