/* The first stage: from bytes in any encoding to UTF-8. */
#ifndef ENCODING_DECODE_H
#define ENCODING_DECODE_H

#include "base/buffer.h"
#include "base/journal.h"

struct Encoding; /* See repair/encoding/encoding.h. */

typedef struct {
    /* Valid UTF-8 with "\n" for every line break and no byte-order mark. It may hold NULs, and is
     * the input itself where that needed no change. */
    Slice text;
    Slice line_end;       /* The line break that most lines of the input have. */
    const char *encoding; /* The name of the encoding that it was read in. */
    bool is_legacy;       /* A browser would not send this page's URL queries in UTF-8. */
    bool is_ascii;
} Source;

/* `label` is the user's choice, or NULL. Guesses and bad bytes go to the journal. Fails with
 * UNSOUP_REFUSED for a binary file or a MIME archive. */
Source decode(Arena *arena, Slice bytes, const char *label, Journal *journal);

/* Converts from a known encoding, and sets only `text` and `line_end`. Invalid bytes become U+FFFD,
 * and are reported to the journal. */
Source transcode(Arena *arena, Slice bytes, const struct Encoding *encoding, Journal *journal);

/* The way back: appends the text with `line_end` in place of each "\n". */
void add_with_line_ends(Buffer *out, Slice text, Slice line_end);

/* A rules file as UTF-8, with "\n" for every line break and a NUL after its end. */
Slice decode_rules_file(Arena *arena, Slice bytes);

/* Appends the query of a URL as a browser sends it from this page: non-ASCII characters are
 * percent-encoded in the page's encoding. */
void encode_query(Buffer *out, const Source *source, Slice query);

#endif
