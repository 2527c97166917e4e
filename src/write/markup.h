/* Markup as an author might have typed it, for keeping an element in a comment. */
#ifndef WRITE_MARKUP_H
#define WRITE_MARKUP_H

#include "base/buffer.h"
#include "tree/tree.h"

void write_as_source(Buffer *out, const Names *names, const Node *root);

#endif
