/* Inside unsoup every line ends in "\n". These let a result have the line ends of its source. */
#ifndef ENCODING_LINE_ENDS_H
#define ENCODING_LINE_ENDS_H

#include "base/buffer.h"
#include "repair/encoding/encoding.h"

/* "\n", "\r\n" or "\r", whichever ends the most lines. In a tie, the first of these wins. */
Slice commonest_line_end(Slice bytes, const Encoding *encoding);

/* Appends the text, with `line_end` in place of each "\n". */
void add_with_line_ends(Buffer *out, Slice text, Slice line_end);

#endif
