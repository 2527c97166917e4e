/* The looks that a browser gives to elements, and to the attributes that a DTD let stand. */
#ifndef STYLE_DEFAULTS_H
#define STYLE_DEFAULTS_H

#include "css/properties.h"
#include "tree/tree.h"

/* Declarations, for the properties that css/properties.h knows. Margins are left out. */
Slice default_css(Name element);

/* Whether the element is a block when no CSS says otherwise. */
bool is_block_by_default(Name element);

/* Whether it is one that is never shown, or only as part of a control. */
bool is_hidden_by_default(Name element);

/* False for an attribute that sets no such property. */
bool attribute_setting(Arena *arena, const Node *element, const Attribute *attribute,
                       Setting *setting);

#endif
