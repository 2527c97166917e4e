/* From bytes in a known encoding to the UTF-8 that the tokenizer reads. */
#include "base/scan.h"
#include "base/utf8.h"
#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"
#include "repair/encoding/iso_2022.h"

#include <errno.h>
#include <iconv.h>

enum { PIECE_BYTES = 4096 };

static const EventType undecodable = {
    .kind = UNSOUP_LOSS,
    .name = "undecodable",
    .sentence = "bytes that mean nothing in the page's encoding became U+FFFD"};
static const EventType stray_byte = {.kind = UNSOUP_NOTE,
                                     .name = "stray-byte",
                                     .sentence =
                                         "a byte that is not UTF-8 was read as windows-1252"};

typedef struct {
    const Encoding *encoding;
    Buffer out;
    Journal *journal;
    size_t reported_end; /* Where the last reported character ends in `out`; 0 before any. */
    bool follows_cr;
    size_t lf, cr_lf, cr; /* How many lines end in each way. */
    ShiftState shift;
} Decoder;

/* Adds a replacement for invalid bytes. Several in a row are reported once. */
static void add_reported(Decoder *decoder, const EventType *event_type, uint32_t code_point) {
    Journal *journal = decoder->journal;
    if (!decoder->reported_end || decoder->reported_end != decoder->out.length ||
        VECTOR_LAST(journal->entries).event_type != event_type)
        journal_add(journal, event_type, (uint32_t)decoder->out.length, SUBJECT_NONE, NAME_NONE);
    buffer_add_code_point(&decoder->out, code_point);
    decoder->reported_end = decoder->out.length;
    decoder->follows_cr = false;
}

/* Returns the character's length in bytes. */
static size_t add_character(Decoder *decoder, Character character) {
    uint32_t code_point = character.code_point;
    if (code_point == NO_CHARACTER)
        return character.length;
    if (code_point == UNDECODABLE)
        add_reported(decoder, &undecodable, REPLACEMENT_CHARACTER);
    else if (code_point != '\n' || !decoder->follows_cr)
        buffer_add_code_point(&decoder->out, code_point == '\r' ? '\n' : code_point);
    if (character.accent)
        buffer_add_code_point(&decoder->out, character.accent);
    if (code_point == '\n' && decoder->follows_cr) {
        decoder->cr--;
        decoder->cr_lf++;
    } else {
        decoder->cr += code_point == '\r';
        decoder->lf += code_point == '\n';
    }
    decoder->follows_cr = code_point == '\r';
    return character.length;
}

static SimdBytes needs_decoding(SimdBytes bytes) {
    return simd_non_ascii(bytes) | simd_equal(bytes, '\r') | simd_equal(bytes, '\n');
}

/* The length of a truncated UTF-8 character; 1 for any other invalid byte. */
static size_t truncated_length(Slice rest) {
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
    if (length)
        return add_character(decoder, (Character){code_point, .length = (uint16_t)length});
    length = truncated_length(rest);
    code_point = windows_1252->upper_half[rest.at[0] & 0x7F];
    if (length == 1 && code_point >= 0xA0)
        add_reported(decoder, &stray_byte, code_point);
    else
        add_reported(decoder, &undecodable, REPLACEMENT_CHARACTER);
    return length;
}

/* `low` is the place of the low byte in each pair. */
static Character read_utf16(Slice rest, size_t low) {
    const uint8_t *at = (const uint8_t *)rest.at;
    if (rest.length < 2)
        return (Character){UNDECODABLE, .length = 1};
    uint32_t unit = at[1 - low] * 0x100U + at[low];
    if (unit < 0xD800 || unit > 0xDFFF)
        return (Character){unit, .length = 2};
    if (unit < 0xDC00 && rest.length < 4)
        return (Character){UNDECODABLE, .length = (uint16_t)rest.length};
    uint32_t trail = unit < 0xDC00 ? at[3 - low] * 0x100U + at[2 + low] : 0;
    if (trail < 0xDC00 || trail > 0xDFFF)
        return (Character){UNDECODABLE, .length = 2};
    return (Character){0x10000 + ((unit - 0xD800) << 10) + trail - 0xDC00, .length = 4};
}

/* Decodes the first character of `rest`. Returns its length in bytes. */
static size_t add_next(Decoder *decoder, Slice rest) {
    const Encoding *encoding = decoder->encoding;
    uint8_t byte = (uint8_t)rest.at[0];
    if (encoding->form == FORM_UTF16)
        return add_character(decoder, read_utf16(rest, encoding == utf_16be));
    if (encoding == iso_2022_jp)
        return add_character(decoder, read_iso_2022_jp(&decoder->shift, rest));
    if (encoding->form == FORM_ESCAPED)
        return add_character(decoder, read_shifted(&decoder->shift, encoding->index, rest));
    if (byte < 0x80)
        return add_character(decoder, (Character){byte, .length = 1});
    if (encoding->index)
        return add_character(decoder, index_read(encoding->index, rest));
    if (encoding == utf_8)
        return add_utf8(decoder, rest);
    uint32_t code_point = encoding->upper_half[byte - 0x80];
    return add_character(decoder, (Character){code_point ? code_point : UNDECODABLE, .length = 1});
}

/* Where the encoding allows it, a run of plain ASCII is copied as a whole. */
static void decode_by_tables(Decoder *decoder, Slice bytes) {
    const char *end = slice_end(bytes);
    for (const char *at = bytes.at; at < end;) {
        const char *stop =
            is_ascii_incompatible(decoder->encoding) ? at : scan(at, end, needs_decoding);
        buffer_add(&decoder->out, slice_between(at, stop));
        decoder->follows_cr &= stop == at;
        at = stop < end ? stop + add_next(decoder, slice_between(stop, end)) : end;
    }
}

static void close_converter(void *converter) {
    (void)iconv_close(converter);
}

/* The arena owns the converter. NULL if the system has none by this name. */
static iconv_t open_converter(Arena *arena, Slice name) {
    iconv_t converter = iconv_open("UTF-8", arena_copy(arena, name).at);
    if ((intptr_t)converter == -1) {
        if (errno == ENOMEM)
            arena_out_of_memory(arena);
        return NULL;
    }
    arena_own(arena, converter, close_converter);
    return converter;
}

/* Tries the encoding's iconv names in order. NULL if the system has none of them. */
static iconv_t open_nearest_converter(Decoder *decoder) {
    Slice names = slice_of(decoder->encoding->iconv_names);
    Slice best = slice_next_word(&names);
    Slice name = best;
    iconv_t converter = NULL;
    while (name.length && !(converter = open_converter(decoder->out.arena, name)))
        name = slice_next_word(&names);
    if (name.at != best.at)
        journal_add_message(
            decoder->journal, UNSOUP_NOTE, "nearest-encoding", 0,
            "this system's iconv lacks %.*s, so the page was read as %s", SLICE_ARGS(best),
            converter ? arena_copy(decoder->out.arena, name).at : "the part of it that is GB 2312");
    return converter;
}

static void decode_by_iconv(Decoder *decoder, iconv_t converter, Slice bytes) {
    while (bytes.length) {
        char piece[PIECE_BYTES];
        char *from = (char *)bytes.at;
        char *to = piece;
        size_t room = sizeof piece;
        bool is_stuck =
            iconv(converter, &from, &bytes.length, &to, &room) == (size_t)-1 && errno != E2BIG;
        bytes.at = from;
        for (Slice rest = slice_between(piece, to); rest.length;)
            add_character(decoder, (Character){.code_point = utf8_take(&rest)});
        if (is_stuck && bytes.length) {
            bool is_pair = bytes.length > 1 && from[0] > ' ' && from[0] < 0x7F && from[1] > ' ';
            add_character(decoder, (Character){.code_point = UNDECODABLE});
            bytes = slice_from(bytes, is_pair ? 2 : 1);
        }
    }
}

/* In a tie, the first of "\n", "\r\n" and "\r" wins. */
static Slice commonest_line_end(const Decoder *decoder) {
    if (decoder->lf >= decoder->cr_lf && decoder->lf >= decoder->cr)
        return SLICE("\n");
    return decoder->cr_lf >= decoder->cr ? SLICE("\r\n") : SLICE("\r");
}

Source transcode(Arena *arena, Slice bytes, const Encoding *encoding, Journal *journal) {
    Decoder decoder = {.encoding = encoding, .out = {.arena = arena}, .journal = journal};
    (void)buffer_reserve(&decoder.out, bytes.length + bytes.length / 16);
    iconv_t converter = encoding->iconv_names ? open_nearest_converter(&decoder) : NULL;
    if (converter)
        decode_by_iconv(&decoder, converter, bytes);
    else
        decode_by_tables(&decoder, bytes);
    return (Source){.text = buffer_text(&decoder.out), .line_end = commonest_line_end(&decoder)};
}

void add_with_line_ends(Buffer *out, Slice text, Slice line_end) {
    const char *at = text.at, *end = slice_end(text);
    for (const char *stop = NULL; (stop = scan_byte(at, end, '\n')) < end; at = stop + 1) {
        buffer_add(out, slice_between(at, stop));
        buffer_add(out, line_end);
    }
    buffer_add(out, slice_between(at, end));
}
