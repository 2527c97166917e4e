#include "decode/transcode.h"

#include "base/buffer.h"
#include "base/scan.h"
#include "base/utf8.h"

#include <errno.h>

enum { PIECE_BYTES = 4096 };

static const Topic undecodable = {UNSOUP_LOSS, "undecodable",
                                  "bytes that mean nothing in the page's encoding became U+FFFD"};
static const Topic stray_byte = {UNSOUP_NOTE, "stray-byte",
                                 "a byte that is not UTF-8 was read as windows-1252"};

typedef struct {
    const Encoding *encoding;
    Buffer out;
    Journal *journal;
    size_t reported_end; /* Where the last reported character ends in `out`; 0 before any. */
} Decoder;

/* Adds a character that stands in for bad bytes. A row of them is reported once. */
static void add_reported(Decoder *decoder, const Topic *topic, uint32_t code_point) {
    Journal *journal = decoder->journal;
    if (!decoder->reported_end || decoder->reported_end != decoder->out.length ||
        VECTOR_LAST(journal->entries).topic != topic)
        journal_add(journal, topic, (uint32_t)decoder->out.length, SUBJECT_NONE, NAME_NONE);
    buffer_add_code_point(&decoder->out, code_point);
    decoder->reported_end = decoder->out.length;
}

static Lanes needs_decoding(Lanes bytes) {
    return lanes_non_ascii(bytes) | lanes_equal(bytes, '\r');
}

/* Copies up to the next byte that is not ASCII, with "\n" for each line break. */
static const char *copy_ascii(Buffer *out, const char *at, const char *end) {
    char *to = buffer_reserve(out, (size_t)(end - at));
    while (at < end) {
        if (end - at >= LANE_COUNT) {
            uint64_t mask = lanes_mask(needs_decoding(lanes_load(at)));
            memcpy(to, at, LANE_COUNT);
            if (!mask) {
                at += LANE_COUNT;
                to += LANE_COUNT;
                continue;
            }
            at += first_lane(mask);
            to += first_lane(mask);
        }
        if ((unsigned char)*at >= 0x80)
            break;
        *to++ = (char)(*at == '\r' ? '\n' : *at);
        at += end - at >= 2 && memcmp(at, "\r\n", 2) == 0 ? 2 : 1;
    }
    out->length = (size_t)(to - out->bytes);
    return at;
}

static size_t add_single_byte(Decoder *decoder, char byte) {
    uint32_t code_point = decoder->encoding->upper_half[byte & 0x7F];
    if (code_point)
        buffer_add_code_point(&decoder->out, code_point);
    else
        add_reported(decoder, &undecodable, REPLACEMENT_CHARACTER);
    return 1;
}

/* The length of the start of a UTF-8 character whose end is missing; 1 for any other bad byte. */
static size_t cut_length(Slice rest) {
    char whole[UTF8_MAX_BYTES] = {rest.at[0], '\0', '\x80', '\x80'};
    uint32_t code_point = 0;
    if (rest.length < 2)
        return 1;
    whole[1] = rest.at[1];
    if (!utf8_decode((Slice){whole, sizeof whole}, &code_point))
        return 1;
    return rest.length > 2 && utf8_is_continuation(rest.at[2]) ? 3 : 2;
}

static size_t add_utf8(Decoder *decoder, Slice rest) {
    uint32_t code_point = 0;
    size_t length = utf8_decode(rest, &code_point);
    if (length) {
        buffer_add_code_point(&decoder->out, code_point);
        return length;
    }
    length = cut_length(rest);
    code_point = windows_1252->upper_half[rest.at[0] & 0x7F];
    if (length == 1 && code_point >= 0xA0)
        add_reported(decoder, &stray_byte, code_point);
    else
        add_reported(decoder, &undecodable, REPLACEMENT_CHARACTER);
    return length;
}

static void decode_directly(Decoder *decoder, Slice bytes) {
    const char *end = slice_end(bytes);
    for (const char *at = bytes.at; (at = copy_ascii(&decoder->out, at, end)) < end;) {
        while (at < end && (unsigned char)*at >= 0x80)
            at += decoder->encoding == utf_8 ? add_utf8(decoder, slice_between(at, end))
                                             : add_single_byte(decoder, *at);
    }
}

/* Adds valid UTF-8. `follows_cr` carries a line break over from one piece to the next. */
static void add_piece(Buffer *out, Slice piece, bool *follows_cr) {
    const char *end = slice_end(piece);
    for (const char *at = piece.at; at < end;) {
        at += *follows_cr && *at == '\n';
        const char *cr = scan_byte(at, end, '\r');
        buffer_add(out, slice_between(at, cr));
        *follows_cr = cr < end;
        if (*follows_cr)
            buffer_add_byte(out, '\n');
        at = cr + *follows_cr;
    }
}

/* Characters that Windows and browsers have, and iconv lacks. Returns the bytes used, or 0. */
static size_t add_supplement(Decoder *decoder, Slice rest) {
    static const struct {
        char iconv_name[12], bytes[3];
        uint16_t code_point;
    } supplements[] = {
        {"GB18030", "\x80", 0x20AC},        {"BIG5-HKSCS", "\xA1\x5A", 0x2574},
        {"BIG5-HKSCS", "\xA1\xC3", 0xFFE3}, {"BIG5-HKSCS", "\xA1\xC5", 0x02CD},
        {"BIG5-HKSCS", "\xA1\xFE", 0xFF0F}, {"BIG5-HKSCS", "\xA2\x40", 0xFF3C},
        {"BIG5-HKSCS", "\xA2\xCC", 0x5341}, {"BIG5-HKSCS", "\xA2\xCE", 0x5345},
        {"BIG5-HKSCS", "\xA3\xE1", 0x20AC},
    };
    for (size_t i = 0; i < COUNT_OF(supplements); i++) {
        Slice bytes = slice_of(supplements[i].bytes);
        if (slice_starts(rest, bytes) &&
            strcmp(decoder->encoding->iconv_name, supplements[i].iconv_name) == 0) {
            buffer_add_code_point(&decoder->out, supplements[i].code_point);
            return bytes.length;
        }
    }
    return 0;
}

/* Deals with bytes that iconv refused, and returns how many. As in a browser, a bad lead byte takes
 * the next byte with it unless that is ASCII, which may be markup. */
static size_t add_refused(Decoder *decoder, Slice rest) {
    const Encoding *encoding = decoder->encoding;
    unsigned char lead = (unsigned char)rest.at[0];
    size_t supplied = add_supplement(decoder, rest);
    if (supplied)
        return supplied;
    add_reported(decoder, &undecodable, REPLACEMENT_CHARACTER);
    if (rest.length == 1)
        return 1;
    if (encoding->form == FORM_MULTI_BYTE)
        return lead > 0x80 && lead < 0xFF && (unsigned char)rest.at[1] >= 0x80 ? 2 : 1;
    bool is_escaped_pair = lead > ' ' && lead < 0x7F && rest.at[1] > ' ';
    return encoding->form == FORM_UTF16 || is_escaped_pair ? 2 : 1;
}

/* glibc reports this one sequence only after stepping over it. */
static bool has_overshot(const Decoder *decoder, Slice consumed) {
    if (strcmp(decoder->encoding->iconv_name, "CP949") != 0)
        return false;
    size_t last = 0;
    for (size_t i = 0; i < consumed.length; i += (unsigned char)consumed.at[i] >= 0x80 ? 2 : 1)
        last = i;
    return slice_is(slice_from(consumed, last), "\xA2\xE8");
}

static void close_converter(void *converter) {
    (void)iconv_close(converter);
}

static void decode_by_iconv(Decoder *decoder, Slice bytes) {
    iconv_t converter = open_converter(decoder->out.arena, "UTF-8", decoder->encoding->iconv_name);
    arena_own(decoder->out.arena, converter, close_converter);
    bool follows_cr = false;
    while (bytes.length) {
        char piece[4 * PIECE_BYTES];
        char *from = (char *)bytes.at;
        char *to = piece;
        size_t room = sizeof piece;
        bool is_last = bytes.length <= PIECE_BYTES;
        size_t left = is_last ? bytes.length : PIECE_BYTES;
        int error = iconv(converter, &from, &left, &to, &room) == (size_t)-1 ? errno : 0;
        add_piece(&decoder->out, slice_between(piece, to), &follows_cr);
        if (error == EILSEQ && has_overshot(decoder, slice_between(bytes.at, from)))
            from -= 2;
        bytes = slice_between(from, slice_end(bytes));
        if (bytes.length && (error == EILSEQ || (error == EINVAL && is_last))) {
            bytes = slice_from(bytes, add_refused(decoder, bytes));
            follows_cr = false;
        }
    }
}

Slice transcode(Arena *arena, Slice bytes, const Encoding *encoding, Journal *journal) {
    Decoder decoder = {.encoding = encoding, .out = {.arena = arena}, .journal = journal};
    (void)buffer_reserve(&decoder.out, bytes.length + bytes.length / 16);
    if (encoding->iconv_name)
        decode_by_iconv(&decoder, bytes);
    else
        decode_directly(&decoder, bytes);
    return buffer_text(&decoder.out);
}
