/* Legal names for anchors. The new name depends only on the old one, so a link on another page can
 * be changed without reading this page. A legal name stays as it is. */
#ifndef TREE_ANCHORS_H
#define TREE_ANCHORS_H

#include "base/arena.h"

/* As an NMTOKEN: percent-decoded, then '_' for a space and ".XX" for each other illegal byte. */
Slice anchor_as_token(Arena *arena, Slice name);

#define ID_PREFIX "id-"

/* As an XML ID: that token, with ID_PREFIX if it cannot start a name. "9" becomes "id-9". */
Slice anchor_as_id(Arena *arena, Slice name);

/* As an HTML ID, which may hold anything but white space. */
Slice anchor_without_spaces(Arena *arena, Slice name);

Slice percent_decode(Arena *arena, Slice text);

/* Whether it is an XML name that needs no namespace. */
bool is_plain_name(Slice text);

#endif
