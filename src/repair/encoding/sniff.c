/* Detects byte-order marks, UTF-16 and binary files by their first bytes. */
#include "base/utf8.h"
#include "repair/encoding/encoding.h"

enum { SNIFFED_BYTES = 1024, SNIFFED_UNITS = 16 };

const Encoding *take_byte_order_mark(Slice *bytes) {
    if (slice_take(bytes, UTF8_BYTE_ORDER_MARK))
        return utf_8;
    if (slice_take(bytes, SLICE("\xFF\xFE")))
        return utf_16le;
    return slice_take(bytes, SLICE("\xFE\xFF")) ? utf_16be : NULL;
}

static bool starts_with_markup(Slice text) {
    text = slice_trim_start(text);
    return text.length >= 3 && text.at[0] == '<' &&
           (is_letter(text.at[1]) || text.at[1] == '!' || text.at[1] == '?');
}

/* `low` is the place of the low byte in each pair. */
static bool is_utf16_markup(Slice bytes, size_t low) {
    char ascii[SNIFFED_UNITS];
    size_t length = 0;
    for (; bytes.length >= 2 && length < sizeof ascii; bytes = slice_from(bytes, 2)) {
        if (bytes.at[1 - low] != '\0' || bytes.at[low] == '\0')
            break;
        if (!is_space(bytes.at[low]))
            ascii[length++] = bytes.at[low];
    }
    return length && starts_with_markup((Slice){ascii, length});
}

const Encoding *sniff_utf16(Slice bytes) {
    if (is_utf16_markup(bytes, 0))
        return utf_16le;
    return is_utf16_markup(bytes, 1) ? utf_16be : NULL;
}

static const char *known_format(Slice bytes) {
    static const struct {
        const char *signature, *description;
    } formats[] = {
        {"\x89PNG\r\n", "a PNG image"},
        {"\xFF\xD8\xFF", "a JPEG image"},
        {"GIF87a", "a GIF image"},
        {"GIF89a", "a GIF image"},
        {"%PDF-", "a PDF document"},
        {"PK\3\4", "a zip archive"},
        {"PK\5\6", "a zip archive"},
        {"\x1F\x8B", "gzip data"},
        {"\177ELF", "an executable"},
        {"MZ\x90", "an executable"},
        {"\xD0\xCF\x11\xE0", "a Microsoft Office document"},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (slice_starts(bytes, slice_of(formats[i].signature)))
            return formats[i].description;
    return NULL;
}

/* Escape, shift-in and shift-out belong to the ISO-2022 encodings. */
static bool is_binary_control(char c) {
    return (unsigned char)c < 0x20 && !is_space(c) && c != '\x1B' && c != '\x0E' && c != '\x0F';
}

/* A tenth of random or compressed bytes are controls, and they are not UTF-8. Other formats are
 * padded with NULs. */
static bool looks_binary(Slice sample) {
    size_t controls = 0;
    for (size_t i = 0; i < sample.length; i++)
        controls += is_binary_control(sample.at[i]);
    if (utf8_is_valid(sample))
        return controls >= 32 && controls >= sample.length / 4;
    return controls >= 4 && controls >= sample.length / 25;
}

const char *sniff_binary(Slice bytes) {
    Slice sample = utf8_prefix(bytes, SNIFFED_BYTES);
    if (starts_with_markup(sample))
        return NULL;
    /* A text file may start with the word GIF89a too, but a real image has a NUL in its header. */
    bool is_word = slice_starts(sample, SLICE("GIF")) && !memchr(sample.at, '\0', sample.length);
    const char *format = is_word ? NULL : known_format(bytes);
    return !format && looks_binary(sample) ? "binary data" : format;
}
