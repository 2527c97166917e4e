/* Writes the generated CSS into the page. */
#ifndef STYLE_EMIT_H
#define STYLE_EMIT_H

#include "look/style/cascade.h"

enum { MOST_DECLARATIONS = 32 };

/* Sets of a style's declarations, with one bit for each. One is live if it wins on some element. */
typedef struct {
    uint32_t live, live_on_body;
} StyleEffect;

typedef struct {
    StyleEffect *by_style;
    PropertyFamilies
        conflicts; /* The properties for which our classes must not beat an author's rule. */
} Effects;

/* prune.c: removes the classes that have no effect, and the body's classes, which it does not
 * need. */
Effects prune_styles(Assets *assets);

/* emit.c: adds a style element before the page's own sheets. */
void emit_style_element(const Cascade *cascade);
/* The styles that have CSS, with the winning one last. The array ends with NULL. */
const Style **styles_by_precedence(const GeneratedCss *css);

/* inline.c: for a fragment. Elements keep only the styles that are a class with no CSS. */
void emit_attributes(Page *page);

/* prefix.c: adds to `used` each prefix such as "soup" or "soup2" that the text has. */
void prefixes_note(Arena *arena, Map *used, Slice text);
/* The first of "soup-", "soup2-" and so on that is not in `used` or in the page's own sheets. */
Slice prefix_choose(const Assets *assets, Map *used);

#endif
