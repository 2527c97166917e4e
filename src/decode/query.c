/* The way back, for the one part of a page that a browser sends in the page's own encoding. */
#include "base/scan.h"
#include "base/utf8.h"
#include "decode/decode.h"
#include "decode/encoding.h"

/* What one character can become, with escape sequences before and after it. */
enum { ENCODED_BYTES = 16 };

/* The second byte of a character may be any ASCII; the URL Standard leaves most of that alone. */
static void add_escaped(Buffer *out, Slice bytes) {
    for (size_t i = 0; i < bytes.length; i++) {
        unsigned char byte = (unsigned char)bytes.at[i];
        if (byte <= ' ' || byte >= 0x7F || strchr("\"#<>'", byte))
            buffer_format(out, "%%%02X", byte);
        else
            buffer_add_byte(out, bytes.at[i]);
    }
}

/* Takes a character that the encoding lacks off `text`. It is sent as a reference. */
static void add_unencodable(Buffer *out, Slice *text) {
    uint32_t code_point = REPLACEMENT_CHARACTER;
    size_t length = utf8_decode(*text, &code_point);
    *text = slice_from(*text, length ? length : 1);
    buffer_format(out, "%%26%%23%u%%3B", code_point);
}

static void encode_by_table(Buffer *out, const uint16_t *upper_half, Slice text) {
    while (text.length) {
        uint32_t code_point = REPLACEMENT_CHARACTER;
        size_t length = utf8_decode(text, &code_point);
        unsigned byte = 0x80;
        while (byte <= 0xFF && upper_half[byte - 0x80] != code_point)
            byte++;
        if (byte > 0xFF) {
            add_unencodable(out, &text);
        } else {
            buffer_format(out, "%%%02X", byte);
            text = slice_from(text, length ? length : 1);
        }
    }
}

/* Takes what it can off `text`, and ends in the encoding's initial state. The converter is open
 * only while nothing can fail. */
static Slice convert(Arena *arena, const char *iconv_name, Slice *text, Slice room) {
    iconv_t converter = open_converter(arena, iconv_name, "UTF-8");
    char *from = (char *)text->at;
    char *to = (char *)room.at;
    size_t left = room.length - ENCODED_BYTES;
    (void)iconv(converter, &from, &text->length, &to, &left);
    left += ENCODED_BYTES;
    (void)iconv(converter, NULL, NULL, &to, &left);
    (void)iconv_close(converter);
    text->at = from;
    return slice_between(room.at, to);
}

static void encode_by_iconv(Buffer *out, const char *iconv_name, Slice text) {
    while (text.length) {
        char room[1024] = "";
        size_t length = text.length;
        Slice bytes = convert(out->arena, iconv_name, &text, (Slice){room, sizeof room});
        if (text.length < length)
            add_escaped(out, bytes);
        else
            add_unencodable(out, &text);
    }
}

static Lanes is_ascii(Lanes bytes) {
    return ~lanes_non_ascii(bytes);
}

void encode_query(Buffer *out, const Source *source, Slice query) {
    while (query.length) {
        const char *end = slice_end(query);
        const char *start = scan_non_ascii(query.at, end);
        buffer_add(out, slice_between(query.at, start));
        if (start == end)
            return;
        Slice run = slice_between(start, scan(start, end, is_ascii));
        const Encoding *encoding =
            source->is_legacy ? find_encoding(slice_of(source->encoding)) : utf_8;
        if (encoding->upper_half)
            encode_by_table(out, encoding->upper_half, run);
        else if (encoding->iconv_name)
            encode_by_iconv(out, encoding->iconv_name, run);
        else
            add_escaped(out, run);
        query = slice_between(slice_end(run), end);
    }
}
