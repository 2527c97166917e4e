/* The stage after conform: makes the valid tree look as the source did. */
#ifndef STYLE_STYLE_H
#define STYLE_STYLE_H

#include "look/style/cascade.h"

/* Makes up for quirks mode and for the shape that conforming gave, and chooses the class prefix. */
const Cascade *style_page(Assets *assets);

/* Puts our sheet into the head; in a fragment, into style attributes instead. What is left in each
 * element's `styles` is for the writer to add to its class. */
void style_emit(const Cascade *cascade);

#endif
