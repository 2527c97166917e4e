/* The encodings of the Encoding Standard, and their labels. */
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

#endif
