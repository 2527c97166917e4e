/* Has the page's own selectors select what they did in the source. */
#ifndef STYLE_FOLLOW_H
#define STYLE_FOLLOW_H

#include "style/author.h"

/* Writes the mended sheets back, and notes what may depend on a change but cannot be mended. The
 * prefix must have been chosen. */
void follow_changes(Author *author);

#endif
