/* The stage after conform: makes the valid tree look as the source did. */
#ifndef STYLE_STYLE_H
#define STYLE_STYLE_H

#include "look/style/cascade.h"

/* Adds CSS for the loss of quirks mode and for the changes of the conform pass. Also chooses the
 * prefix of our classes. */
const Cascade *style_page(Assets *assets);

/* Writes the generated CSS into the head, or into style attributes in a fragment. The serializer
 * then adds the `styles` that an element still has to its class attribute. */
void style_emit(const Cascade *cascade);

#endif
