/* The encodings of the Encoding Standard, and their labels. */
#ifndef DECODE_ENCODING_H
#define DECODE_ENCODING_H

#include "base/arena.h"

#include <iconv.h>

typedef enum {
    FORM_UTF8,
    FORM_SINGLE_BYTE,
    FORM_MULTI_BYTE, /* ASCII stands for itself, except after a lead byte. */
    FORM_ESCAPED,    /* Seven bits, with escape sequences between character sets. */
    FORM_UTF16
} EncodingForm;

typedef struct {
    const char *name;
    EncodingForm form;
    const uint16_t *upper_half; /* Of a single-byte encoding; 0 for a byte without a meaning. */
    const char *iconv_name;     /* Of the others: the superset that browsers read. */
    const char *labels;         /* Apart from the name, separated by spaces. */
} Encoding;

extern const Encoding *const utf_8, *const utf_16le, *const utf_16be;
extern const Encoding *const windows_1252, *const iso_2022_jp;

/* Ignores case and surrounding space. NULL for an unknown label. */
const Encoding *find_encoding(Slice label);

/* Opens a converter for the caller to close. Fails when the system has none. */
iconv_t open_converter(Arena *arena, const char *to, const char *from);

#endif
