/* Puts our styles where a browser will find them. */
#ifndef STYLE_EMIT_H
#define STYLE_EMIT_H

#include "look/style/cascade.h"

/* As a style element before the page's own sheets. What those could wrongly lose to has no
 * weight; where they are unknown, all of it goes into a cascade layer, which ranks below them. */
void emit_sheet(const Cascade *cascade);

/* As style attributes, for a fragment. No element has any styles left, but those with no CSS. */
void emit_attributes(Page *page);

/* The styles that have CSS, the weakest first; NULL follows the last. */
const Style **styles_by_rank(const GeneratedCss *sheet);

#endif
