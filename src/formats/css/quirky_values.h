/* Corrects values that a browser accepts only in quirks mode. Both functions take declarations, and
 * return the same slice if nothing needs to change. */
#ifndef CSS_QUIRKY_VALUES_H
#define CSS_QUIRKY_VALUES_H

#include "base/arena.h"

/* "width: 100" becomes "width: 100px". */
Slice css_add_units(Arena *arena, Slice declarations);

/* "color: ff0000" becomes "color: #ff0000". */
Slice css_add_hashes(Arena *arena, Slice declarations);

#endif
