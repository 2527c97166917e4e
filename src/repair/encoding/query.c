/* Encodes a URL's query (?q=...), which a browser sends in the page's own encoding. */
#include "base/utf8.h"
#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"
#include "repair/encoding/iso_2022.h"

/* What the URL Standard escapes in a query. The second byte of a character may be any ASCII. */
static void add_escaped(Buffer *out, Slice bytes) {
    buffer_add_percent_encoded(out, bytes, "\"#<>'");
}

/* `sequence` is bytes, as in 0x82A0. It is 0 for a character that the encoding lacks, which is sent
 * as a reference. */
static void add_sequence(Buffer *out, uint32_t sequence, uint32_t code_point) {
    char bytes[sizeof sequence];
    char *end = bytes + sizeof bytes;
    char *start = end;
    for (; sequence; sequence >>= 8)
        *--start = (char)sequence;
    if (start < end)
        add_escaped(out, slice_between(start, end));
    else
        buffer_format(out, "%%26%%23%u%%3B", code_point);
}

static uint32_t find_sequence(const Encoding *encoding, uint32_t code_point) {
    if (encoding->upper_half) {
        for (unsigned byte = 0x80; byte <= 0xFF; byte++)
            if (encoding->upper_half[byte - 0x80] == code_point)
                return byte;
        return 0;
    }
    if (encoding == gbk && code_point == 0x20AC)
        return 0x80;
    uint32_t sequence = index_sequence(encoding->index, code_point);
    return !sequence && encoding == gb18030 ? four_byte_sequence(code_point) : sequence;
}

static void switch_set(Buffer *out, CharacterSet *current, CharacterSet wanted) {
    if (*current != wanted)
        add_escaped(out, japanese_escape(wanted));
    *current = wanted;
}

static void add_iso_2022_jp(Buffer *out, CharacterSet *set, uint32_t code_point) {
    if (code_point == SHIFT_OUT || code_point == SHIFT_IN || code_point == ESCAPE)
        code_point = REPLACEMENT_CHARACTER;
    if (code_point >= FIRST_HALF_WIDTH_KATAKANA && code_point <= LAST_HALF_WIDTH_KATAKANA)
        code_point = full_width_katakana[code_point - FIRST_HALF_WIDTH_KATAKANA];
    unsigned sequence = index_sequence(&euc_jp_index, code_point);
    if (sequence > 0xFF)
        switch_set(out, set, SET_PAIRS);
    else if (code_point == YEN_SIGN || code_point == OVERLINE)
        switch_set(out, set, SET_ROMAN);
    else if (*set == SET_PAIRS || code_point == '\\' || code_point == '~')
        switch_set(out, set, SET_ASCII);
    if (code_point < 0x80)
        buffer_add_byte(out, (char)code_point);
    else
        add_sequence(out, sequence & 0x7F7F, code_point);
}

void encode_query(Buffer *out, const Source *source, Slice query) {
    const Encoding *encoding =
        source->is_legacy ? find_encoding(slice_of(source->encoding)) : utf_8;
    CharacterSet set = SET_ASCII;
    while (query.length) {
        const char *start = query.at;
        uint32_t code_point = utf8_take(&query);
        if (encoding == iso_2022_jp)
            add_iso_2022_jp(out, &set, code_point);
        else if (code_point < 0x80)
            buffer_add_byte(out, (char)code_point);
        else if (encoding == utf_8)
            add_escaped(out, slice_between(start, query.at));
        else
            add_sequence(out, find_sequence(encoding, code_point), code_point);
    }
    switch_set(out, &set, SET_ASCII);
}
