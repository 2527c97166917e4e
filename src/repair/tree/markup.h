/* Markup that is kept as text. */
#ifndef TREE_MARKUP_H
#define TREE_MARKUP_H

#include "base/buffer.h"
#include "repair/tree/tree.h"

/* As an author might have typed it, for keeping an element in a comment. */
void write_as_source(Buffer *out, const Names *names, const Node *root);

/* The text with `filler` between the '<' and '/' of each end tag of that name, so that it cannot
 * end an element that HTML reads raw. */
Slice without_end_tag(Arena *arena, Slice text, Slice name, char filler);

#endif
