/* The built-in DTDs as the build leaves them: a line for each element, which holds its model and
 * its attributes, with no entity, comment or spare space. See tools/embed_dtds.py. */
#ifndef DTD_FLAT_H
#define DTD_FLAT_H

#include "formats/dtd/grammar.h"

/* `id` is a public ID of W3C's, or "html5.dtd". Any other fails with UNSOUP_BAD_OPTION. */
Slice flat_dtd(Arena *arena, const char *id);

/* What libxml2 would find in the text, in a fraction of its time. */
ElementTypes flat_elements(Names *names, Slice dtd);

/* The lines for the elements that `xml` has. It is valid against those just if it is valid against
 * them all, and a line too few could only make it invalid. */
Slice flat_dtd_for(Arena *arena, Slice dtd, Slice xml);

#endif
