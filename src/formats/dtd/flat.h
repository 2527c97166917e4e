/* The built-in DTDs, as tools/embed_dtds.py flattens them. Each element has one line, with its
 * ELEMENT and ATTLIST declarations. There are no entities, comments or extra spaces. */
#ifndef DTD_FLAT_H
#define DTD_FLAT_H

#include "formats/dtd/grammar.h"

/* `id` is a public ID of W3C's, or "html5.dtd". Any other fails with UNSOUP_BAD_OPTION. */
Slice flat_dtd(Arena *arena, const char *id);

/* Parses a flat DTD. The result is the same as with libxml2, but this is much faster. */
ElementTypes flat_elements(Names *names, Slice dtd);

/* Only the lines for the elements that occur in `xml`. Validating `xml` against these gives the
 * same verdict as against the whole DTD. A missing line could never hide an error. */
Slice flat_dtd_for(Arena *arena, Slice dtd, Slice xml);

#endif
