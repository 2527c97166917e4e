/* Readers that give a value the spelling that the HTML standard asks for, and keep what a browser
 * makes of it. What they write is for attributes, not for CSS. */
#ifndef RULES_SYNTAXES_H
#define RULES_SYNTAXES_H

#include "formats/css/readers.h"

extern const NamedReader syntax_readers[];

#endif
