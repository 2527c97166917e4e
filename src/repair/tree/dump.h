#ifndef TREE_DUMP_H
#define TREE_DUMP_H

#include "base/buffer.h"
#include "repair/tree/tree.h"

/* Appends the document in the format of html5lib's tree-construction tests. */
void tree_dump(Buffer *out, const Names *names, const Node *document);

#endif
