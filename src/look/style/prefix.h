/* A prefix for our classes that the page's own classes and selectors do not have. */
#ifndef STYLE_PREFIX_H
#define STYLE_PREFIX_H

#include "look/assets/assets.h"

/* Adds the prefixes like ours that the text has. */
void prefixes_note(Arena *arena, Map *used, Slice text);

/* The first that is neither in `used` nor in the page's own sheets, with its hyphen. */
Slice prefix_choose(const Assets *assets, Map *used);

#endif
