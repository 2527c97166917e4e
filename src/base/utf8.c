#include "base/utf8.h"

#include "base/scan.h"

size_t utf8_write(uint32_t code_point, char out[UTF8_MAX_BYTES]) {
    static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = 1U + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        out[i] = (char)(0x80 | (code_point & 0x3F));
    out[0] = (char)(lead[length] | code_point);
    return length;
}

size_t utf8_decode(Slice text, uint32_t *code_point) {
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (text.length == 0)
        return 0;
    uint32_t value = (unsigned char)text.at[0];
    if (value < 0x80) {
        *code_point = value;
        return 1;
    }
    size_t length = 2U + (value >= 0xE0) + (value >= 0xF0);
    if (value < 0xC2 || value > 0xF4 || length > text.length)
        return 0;
    value &= 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(text.at[i]))
            return 0;
        value = value << 6 | ((unsigned char)text.at[i] & 0x3FU);
    }
    if (value < smallest[length] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *code_point = value;
    return length;
}

bool utf8_is_valid(Slice text) {
    uint32_t ignored = 0;
    const char *at = text.at, *end = slice_end(text);
    for (size_t length = 1; length && (at = scan_non_ascii(at, end)) < end; at += length)
        length = utf8_decode(slice_between(at, end), &ignored);
    return at == end;
}

size_t utf8_length(Slice text) {
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++)
        length += !utf8_is_continuation(text.at[i]);
    return length;
}

Slice utf8_prefix(Slice text, size_t length) {
    if (length >= text.length)
        return text;
    while (length && utf8_is_continuation(text.at[length]))
        length--;
    return (Slice){text.at, length};
}
