/* A content model as a regular expression over element names. */
#ifndef DTD_MODEL_H
#define DTD_MODEL_H

#include "base/buffer.h"
#include "base/names.h"

#include <libxml/tree.h>

typedef enum { MODEL_NAME, MODEL_SEQUENCE, MODEL_CHOICE } ModelKind;

typedef struct Model {
    ModelKind kind;
    bool optional, repeated; /* `?` is the first, `+` the second, and `*` both. */
    Name name;               /* NAME_TEXT for #PCDATA. */
    VECTOR(const struct Model *) parts;
} Model;

/* The name with its prefix, if it has one. */
Name intern_qualified(Names *names, const xmlChar *prefix, const xmlChar *name);

/* NULL for EMPTY and ANY. Fails with UNSOUP_LIMIT when groups nest too deeply, so what walks a
 * model may recurse. */
const Model *model_read(Names *names, const xmlElement *declaration);

/* Writes it as a DTD does. `marked`, unless NULL, is a name in it to put [brackets] around. */
void model_write(Buffer *out, const Names *names, const Model *model, const Model *marked);

#endif
