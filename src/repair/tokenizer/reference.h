/* Character references, such as &eacute; and &#233;. */
#ifndef TOKENIZER_REFERENCE_H
#define TOKENIZER_REFERENCE_H

#include "base/spelling.h"

#include <stdint.h>

typedef struct {
    size_t source_length; /* 0 when the ampersand starts no reference. */
    size_t length;
    char text[8]; /* One or two characters. */
} Reference;

/* In both functions, `source` starts at the ampersand. */
Reference read_named_reference(Slice source, bool in_attribute);
Reference read_numeric_reference(Slice source);

/* Returns the length of the numeric reference that `source` starts with, or 0. */
size_t read_reference_number(Slice source, uint32_t *number);

/* Tries the name of each entity, such as "nbsp", that starts with the letter that was typed. */
void guess_entity(SpellingMatch *guess);

#endif
