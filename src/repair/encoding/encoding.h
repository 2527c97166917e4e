/* The encodings of the Encoding Standard, their labels, and how to detect them. */
#ifndef ENCODING_ENCODING_H
#define ENCODING_ENCODING_H

#include "base/arena.h"
#include "repair/encoding/index.h"

typedef enum {
    FORM_UTF8,
    FORM_SINGLE_BYTE,
    FORM_MULTI_BYTE, /* ASCII stands for itself, except after a lead byte. */
    FORM_ESCAPED,    /* Seven bits, with escape sequences between character sets. */
    FORM_UTF16
} EncodingForm;

typedef struct Encoding {
    const char *name;
    EncodingForm form;
    const uint16_t *upper_half; /* For a single-byte encoding; 0 for a byte without a meaning. */
    const Index *index;         /* For a multi-byte or escaped encoding. */
    const char *iconv_names;    /* If the index is incomplete: names for iconv, best first. */
    const char *labels;         /* Its other names. Both lists are separated by spaces. */
} Encoding;

extern const Encoding *const utf_8, *const utf_16le, *const utf_16be;
extern const Encoding *const windows_1252, *const iso_2022_jp, *const gbk, *const gb18030;

/* Whether a file that has only bytes below 0x80 can still be something other than ASCII. */
static inline bool is_ascii_incompatible(const Encoding *encoding) {
    return encoding->form == FORM_UTF16 || encoding->form == FORM_ESCAPED;
}

/* Ignores case and surrounding space. NULL for an unknown label. */
const Encoding *find_encoding(Slice label);

/* ---- Ways to detect a file's encoding or format. Each returns NULL when it cannot tell. ---- */

/* Takes a byte-order mark off `bytes`. */
const Encoding *take_byte_order_mark(Slice *bytes);

/* Detects UTF-16 that has no byte-order mark, but starts with a tag. */
const Encoding *sniff_utf16(Slice bytes);

/* What a file that is not text seems to be, such as "a PNG image". */
const char *sniff_binary(Slice bytes);

/* Whether decoded text is MHTML or mail: headers, and then MIME parts or an encoded body. */
bool is_mime_archive(Slice text);

/* What a meta element or else an XML declaration says. */
const Encoding *declared_encoding(Arena *arena, Slice bytes);

/* For bytes that are neither ASCII nor UTF-8. It falls back on windows-1252, never NULL. */
const Encoding *guess_encoding(Arena *arena, Slice bytes);

#endif
