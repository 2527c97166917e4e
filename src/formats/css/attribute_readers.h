/* Turns the values of old attributes, such as bgcolor and width, into CSS values. It follows the
 * Rendering section of the HTML standard. */
#ifndef CSS_ATTRIBUTE_READERS_H
#define CSS_ATTRIBUTE_READERS_H

#include "base/buffer.h"

/* Appends the value as CSS, escaped so that it cannot end its declaration. Returns false if a
 * browser would ignore the value. The caller must then discard what was appended. */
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
