/* Text with places for an attribute's value, as in "color: $color". */
#ifndef RULES_TEMPLATE_H
#define RULES_TEMPLATE_H

#include "style/values.h"

typedef enum { PART_LITERAL, PART_NAME, PART_VALUE, PART_READER } PartKind;

typedef struct Template {
    PartKind kind;
    Slice literal;
    Reader reader;
    const struct Template *next;
} Template;

/* Returns NULL, with the word in *unknown, when a $word means nothing. */
const Template *template_parse(Arena *arena, Slice text, Slice *unknown);

/* `plain` writes $name and $value; NULL copies them as they are. */
void template_expand(Buffer *out, const Template *template, Slice name, Slice value, Reader plain);

#endif
