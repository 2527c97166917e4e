/* What html5.dtd cannot name: which of its types an element is, and which attributes are free. */
#ifndef VALIDATOR_XHTML5_H
#define VALIDATOR_XHTML5_H

#include <stdbool.h>

/* The types that no element has as its name, written as tags. */
#define XHTML5_OWN_TYPES "<foreign><custom><dl-group>"

/* `parent` is the type of the element around it, or NULL. */
const char *xhtml5_type(const char *parent, const char *uri, const char *name);

bool xhtml5_is_free(const char *type, const char *prefix, const char *attribute);

#endif
