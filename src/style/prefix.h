#ifndef STYLE_PREFIX_H
#define STYLE_PREFIX_H

#include "author/author.h"

/* Adds the prefixes like ours that the text has. */
void prefixes_note(Arena *arena, Map *used, Slice text);
Slice prefix_choose(const Author *author, Map *used);

#endif
