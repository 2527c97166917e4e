/* Text with places for an attribute's value, as in "color: $color". */
#ifndef RULES_TEMPLATE_H
#define RULES_TEMPLATE_H

#include "formats/css/readers.h"

typedef enum { PIECE_LITERAL, PIECE_NAME, PIECE_VALUE, PIECE_READER, PIECE_SYNTAX } PieceKind;

typedef struct Template {
    PieceKind kind;
    Slice literal;
    const NamedReader *reader;
    const struct Template *next;
} Template;

/* Returns NULL, with the word in *unknown, when a $word means nothing. */
const Template *template_parse(Arena *arena, Slice text, Slice *unknown);

/* `plain` writes what is not yet CSS, such as $name and $value; NULL copies that as it is. Returns
 * whether every reader could read the value. */
bool template_expand(Buffer *out, const Template *template, Slice name, Slice value, Reader plain);

#endif
