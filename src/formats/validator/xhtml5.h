/* The parts of HTML5 that a DTD cannot express, such as custom elements and data-* attributes. */
#ifndef VALIDATOR_XHTML5_H
#define VALIDATOR_XHTML5_H

#include <stdbool.h>

/* The declarations in html5.dtd that are not names of real elements, written as tags. */
#define XHTML5_OWN_TYPES "<foreign><custom><dl-group>"

/* The declaration in html5.dtd to check an element against. `parent` is its parent's
 * declaration. */
const char *xhtml5_type(const char *parent, const char *uri, const char *name);

/* Whether the attribute is allowed without a declaration. */
bool xhtml5_always_allows(const char *type, const char *prefix, const char *attribute);

#endif
