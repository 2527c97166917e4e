/* Keeps the look that quirks mode gave the source. The line height quirk is in lines.h. */
#ifndef STYLE_QUIRKS_H
#define STYLE_QUIRKS_H

#include "look/style/box.h"

/* What the walk of the tree has seen so far. Start with all zeros. */
typedef struct {
    Slice body_color;
    Node *first_table;
    uint32_t reaching_tables; /* The properties that some table would inherit in standards mode. */
    bool controls_are_reset, images_are_reset;
} Quirks;

/* quirks.c */
void quirks_open(Quirks *quirks, Box *box);
void quirks_finish(Quirks *quirks, const Assets *assets);
/* Reports a finding whose value must win over the one that the box has for the property. */
bool find_override(const Box *box, Finding finding, Property property, Slice value);
/* Such as "1.25px": at most two decimals, and always with a point, whatever the locale. */
Slice css_quantity(Arena *arena, float number, const char *unit);

/* sizes.c */
void emulate_percent_height(Box *box);
void emulate_cell_size(Box *cell);

/* margins.c */
void margins_open(Box *box);
void margins_text(const Box *parent, const Node *text);
void margins_script(const Box *script);
void margins_close(const Box *box);

#endif
