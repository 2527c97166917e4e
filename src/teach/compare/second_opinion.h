/* The tree that gumbo, which follows a browser's algorithm, builds for a page. */
#ifndef TEACH_SECOND_OPINION_H
#define TEACH_SECOND_OPINION_H

#include "base/names.h"

/* The tree of `text`, which is UTF-8, as tree_dump() writes it. `shared` is not changed. */
Slice second_opinion(Arena *arena, const Names *shared, Slice text);

#endif
