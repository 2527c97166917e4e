/* The stage after conform: makes the valid tree look as the source did. */
#ifndef STYLE_STYLE_H
#define STYLE_STYLE_H

#include "page/page.h"

/* Makes up for quirks mode, has the page's own CSS follow what was renamed, chooses the class
 * prefix, and puts the sheet into the head; in a fragment, into style attributes instead. What is
 * left in each element's `styles` is for the writer to add to its class. */
void style_page(Page *page);

#endif
