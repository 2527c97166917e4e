/* Makes a page's text safe to show in a terminal, in JSON or in a drawing. */
#ifndef TEACH_TEXT_H
#define TEACH_TEXT_H

#include "base/buffer.h"

const char *text_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2);

/* One line with no control characters, cut to `width` characters with an ellipsis. */
const char *text_printable(Arena *arena, Slice text, size_t width);

/* The words of the text, with one space between each two. */
const char *text_squeezed(Arena *arena, Slice text);

/* The number of characters, not of bytes. */
size_t text_width(const char *text);

/* Adds the text, and spaces up to `width` characters. */
void text_pad(Buffer *out, const char *text, size_t width);

/* Adds a JSON string that is also safe inside a script element. */
void text_add_json(Buffer *out, Slice text);

#endif
