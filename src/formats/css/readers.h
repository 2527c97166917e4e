/* Readers of attribute values, as the HTML standard's rendering section reads them. */
#ifndef CSS_READERS_H
#define CSS_READERS_H

#include "base/buffer.h"

/* Appends the value as CSS that cannot end its declaration. Returns false when a browser would
 * ignore the value; what was appended is then of no use. */
typedef bool (*Reader)(Buffer *out, Slice value);

/* A table of these ends with a NULL name. */
typedef struct {
    const char *name; /* What a rule writes after a $. */
    Reader read;
} NamedReader;

extern const NamedReader css_readers[];

/* Any text, escaped so that it is one CSS identifier, or part of a string. */
bool read_escaped(Buffer *out, Slice value);

/* Takes the number at the start, and ignores what follows it. */
bool parse_integer(Slice value, int *number);

/* A word of ASCII letters. It is written in lower case. */
bool read_keyword(Buffer *out, Slice value);

bool read_color(Buffer *out, Slice value);
bool read_font_size(Buffer *out, Slice value);

#endif
