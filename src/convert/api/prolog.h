/* The start of a document that is read under a DTD of the user's. */
#ifndef API_PROLOG_H
#define API_PROLOG_H

#include "repair/page/page.h"

/* Blanks an internal subset out of the page's text, since HTML's tokenizer knows of none, and gives
 * the page a grammar whose root is the document's own. Offsets stay as they are. */
void prolog_settle(Page *page);

#endif
