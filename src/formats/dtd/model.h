/* A content model as a regular expression over element names. */
#ifndef DTD_MODEL_H
#define DTD_MODEL_H

#include "base/buffer.h"
#include "base/names.h"

#include <libxml/tree.h>

typedef enum { MODEL_NAME, MODEL_SEQUENCE, MODEL_CHOICE } ModelKind;

typedef struct Model {
    ModelKind kind;
    bool optional, repeated; /* `?` sets `optional`, `+` sets `repeated`, and `*` sets both. */
    Name name;               /* NAME_TEXT for #PCDATA. */
    VECTOR(const struct Model *) parts;
} Model;

Model *model_of_name(Arena *arena, Name name);

/* Interns "prefix:name", or just the name if `prefix` is NULL. */
Name intern_qualified(Names *names, const xmlChar *prefix, const xmlChar *name);

/* NULL for EMPTY and ANY. Fails with UNSOUP_LIMIT when groups nest too deeply, so it is safe to
 * walk a model by recursion. */
const Model *model_read(Names *names, const xmlElement *declaration);

/* Writes the model in DTD syntax, with [brackets] around the part `marked`, which may be NULL. */
void model_write(Buffer *out, const Names *names, const Model *model, const Model *marked);

#endif
