/* From bytes in a known encoding to the text that the tokenizer reads. */
#ifndef ENCODING_TRANSCODE_H
#define ENCODING_TRANSCODE_H

#include "base/journal.h"
#include "repair/encoding/encoding.h"

/* UTF-8 with "\n" for each line break. Meaningless bytes become U+FFFD, and are journalled. */
Slice transcode(Arena *arena, Slice bytes, const Encoding *encoding, Journal *journal);

#endif
