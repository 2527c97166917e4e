/* Text with places for an attribute's value, as in "color: $color". */
#ifndef RULES_TEMPLATE_H
#define RULES_TEMPLATE_H

#include "formats/css/attribute_readers.h"

typedef enum { VARIABLE_NAME, VARIABLE_VALUE, VARIABLE_CSS, VARIABLE_SYNTAX } VariableKind;

/* A list of parts. Each is literal text and then a $variable, but the last has no variable. */
typedef struct Template {
    Slice literal;
    VariableKind kind;
    const NamedReader *reader; /* From css_readers or syntax_readers; NULL for $name and $value. */
    const struct Template *next;
} Template;

extern const NamedReader syntax_readers[];

/* NULL if there is no reader of that name. */
const NamedReader *find_reader(Slice name);

/* Returns NULL for an unknown $word, and puts the word in *unknown. */
const Template *template_parse(Arena *arena, Slice text, Slice *unknown);

/* Appends the text with its variables filled in. For CSS, `escape` writes the variables that are
 * not CSS yet, such as $value; otherwise pass NULL. Returns whether every reader accepted the
 * value. */
bool template_expand(Buffer *out, const Template *template, Slice name, Slice value, Reader escape);

#endif
