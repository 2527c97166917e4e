#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/slice.h"

#include <stdint.h>

#define UTF8_BYTE_ORDER_MARK SLICE("\xEF\xBB\xBF")

enum { UTF8_MAX_BYTES = 4, REPLACEMENT_CHARACTER = 0xFFFD };

static inline bool utf8_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* False for control characters, and for U+FFFE and U+FFFF, which XML forbids. */
static inline bool is_printable(uint32_t c) {
    return c >= 0x20 && (c < 0x7F || c >= 0xA0) && c != 0xFFFE && c != 0xFFFF;
}

/* Returns the number of bytes written. */
size_t utf8_write(uint32_t code_point, char out[UTF8_MAX_BYTES]);

/* Returns the length of the character that `text` starts with; 0 if that is not valid UTF-8. */
size_t utf8_decode(Slice text, uint32_t *code_point);

/* Takes a character off `text`, which is not empty. A bad byte gives REPLACEMENT_CHARACTER. */
static inline uint32_t utf8_take(Slice *text) {
    uint32_t code_point = 0;
    size_t length = utf8_decode(*text, &code_point);
    *text = slice_from(*text, length ? length : 1);
    return length ? code_point : REPLACEMENT_CHARACTER;
}

bool utf8_is_valid(Slice text);

/* The number of characters. */
size_t utf8_length(Slice text);

/* At most `length` bytes from the start of `text`, without half a character at the end. */
Slice utf8_prefix(Slice text, size_t length);

#endif
