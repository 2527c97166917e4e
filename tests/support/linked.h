/* The promises that hold for any bytes in a file that a page links to. Each function returns NULL,
 * or the one that is broken. */
#ifndef SUPPORT_LINKED_H
#define SUPPORT_LINKED_H

#include "support/outcome.h"

/* The mended sheet is the old one with insertions and lower case, and needs no more mending. */
const char *broken_by_mending(unsoup_converter *converter, Slice css);

/* A page that has these bytes as its sheet and its script is valid and stable, and what it takes
 * over from the sheet is complete CSS. Any number will do for the way that it links to them. */
const char *broken_by_linking(unsoup_converter *converter, Slice bytes, unsigned way);
enum { WAYS_OF_LINKING = 8 };

#endif
