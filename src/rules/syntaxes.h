/* Readers that give a value the spelling that the HTML standard asks for, and keep what a browser
 * makes of it. What they write is for attributes, not for CSS. */
#ifndef RULES_SYNTAXES_H
#define RULES_SYNTAXES_H

#include "css/readers.h"

/* The reader that a rule calls $name, or NULL. */
Reader syntax_named(Slice name);

#endif
