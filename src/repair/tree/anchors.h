/* Legal names for anchors. Each is a function of the old name alone, so a link on another page can
 * follow without having seen this one. A legal name stays as it is. */
#ifndef TREE_ANCHORS_H
#define TREE_ANCHORS_H

#include "base/arena.h"

/* As an NMTOKEN: percent-decoded, then '_' for a space and ".XX" for each other illegal byte. */
Slice anchor_as_token(Arena *arena, Slice name);

#define ID_PREFIX "id-"

/* As an ID: that token, after the prefix where it cannot start a name. */
Slice anchor_as_id(Arena *arena, Slice name);

/* As an ID of HTML's: that token if the decoded name has white space, or else the name. */
Slice anchor_without_spaces(Arena *arena, Slice name);

Slice percent_decode(Arena *arena, Slice text);

/* Whether it is an XML name that needs no namespace. */
bool is_plain_name(Slice text);

#endif
