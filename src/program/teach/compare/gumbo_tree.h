/* The tree that gumbo, which follows a browser's algorithm, builds for a page. */
#ifndef COMPARE_GUMBO_TREE_H
#define COMPARE_GUMBO_TREE_H

#include "base/names.h"

/* The tree of `text`, which is UTF-8, as tree_dump() writes it. `shared` is not changed. */
Slice gumbo_tree(Arena *arena, const Names *shared, Slice text);

#endif
