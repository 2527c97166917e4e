/* What there is to say about a content model that XML forbids. */
#ifndef GRAMMAR_DETERMINISM_H
#define GRAMMAR_DETERMINISM_H

#include "formats/dtd/model.h"

/* Writes nothing for a deterministic model. For any other: the input that shows it, and an
 * equivalent deterministic model or that there is none. Each line starts with `indent`. */
void determinism_explain(Buffer *out, const Names *names, Name owner, const Model *model,
                         const char *indent);

#endif
