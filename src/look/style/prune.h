/* Finds what of our CSS has any effect, and what of it must give way to the author's. */
#ifndef STYLE_PRUNE_H
#define STYLE_PRUNE_H

#include "look/assets/assets.h"

enum { MOST_DECLARATIONS = 32 };

typedef struct {
    uint32_t live; /* A bit for each declaration that wins on some element other than the body. */
    uint32_t live_on_body;
} StyleEffect;

typedef struct {
    StyleEffect *by_style;
    Families contested; /* Where a selector of the author's that is weaker than a class must win. */
} Effects;

/* Takes from each element the classes that change nothing, and from the body all that have CSS. */
Effects prune_styles(Assets *assets);

#endif
