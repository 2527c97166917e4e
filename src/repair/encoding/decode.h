/* The first stage: from bytes in any encoding to UTF-8. */
#ifndef ENCODING_DECODE_H
#define ENCODING_DECODE_H

#include "base/buffer.h"
#include "base/journal.h"

typedef struct {
    /* Valid UTF-8 with "\n" for every line break and no byte-order mark. It may hold NULs, and is
     * the input itself where that needed no change. */
    Slice text;
    Slice line_end;       /* What most lines of the input end in; a literal. */
    const char *encoding; /* The Encoding Standard's name for what it was read as; a literal. */
    bool is_legacy;       /* A browser would send this page's queries in something but UTF-8. */
    bool is_ascii;
} Source;

bool decode_knows_label(Slice label);

/* `label` is the user's choice, or NULL. Guesses and bad bytes go to the journal. Fails with
 * UNSOUP_REFUSED for a binary file or a MIME archive. */
Source decode(Arena *arena, Slice bytes, const char *label, Journal *journal);

/* A rules file as UTF-8, with "\n" for every line break and a NUL after its end. */
Slice decode_rules_file(Arena *arena, Slice bytes);

/* Appends the query of an address as a browser sends it from this source: what is not ASCII is
 * percent-encoded in the source's encoding. */
void encode_query(Buffer *out, const Source *source, Slice query);

#endif
