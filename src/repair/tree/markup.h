/* Trees and tags written as plain text. The real XHTML writer is in convert/serialize. */
#ifndef TREE_MARKUP_H
#define TREE_MARKUP_H

#include "base/buffer.h"
#include "repair/tree/tree.h"

/* Writes the element as HTML, so that it can be kept in a comment. */
void write_as_source(Buffer *out, const Names *names, const Node *root);

/* Puts `filler` after the '<' of each end tag of that name: "</script>" becomes "<\/script>". The
 * text can then stand inside such an element without ending it. */
Slice without_end_tag(Arena *arena, Slice text, Slice name, char filler);

/* Appends the document in the format of html5lib's tree-construction tests. */
void tree_dump(Buffer *out, const Names *names, const Node *document);

#endif
