/* Ways to detect a file's encoding or format. Each returns NULL when it cannot tell. */
#ifndef ENCODING_DETECT_H
#define ENCODING_DETECT_H

#include "repair/encoding/encoding.h"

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
