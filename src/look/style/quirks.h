/* The quirks that concern one element at a time. */
#ifndef STYLE_QUIRKS_H
#define STYLE_QUIRKS_H

#include "base/buffer.h"
#include "look/style/box.h"

/* Start one with `page` and `has_unknown_css`. */
typedef struct {
    Page *page;
    bool has_unknown_css;
    Slice body_color;
    Node *first_table;
    uint32_t reaching_tables; /* The properties that some table would inherit. */
    bool controls_are_reset, images_are_reset;
} Quirks;

void quirks_open(Quirks *quirks, Box *box);

void quirks_finish(Quirks *quirks, const Assets *assets);

/* These are in sizes.c, and quirks_open() calls them. */
void mend_percent_height(Page *page, Box *box);
void mend_cell_size(Page *page, Box *cell);

/* Reports a finding whose value must replace what the box has for the property. */
bool find_override(Page *page, Finding finding, const Box *box, Property property, Buffer *value);

/* Appends a number with at most two decimals, whatever the locale. */
void add_quantity(Buffer *out, float number, const char *unit);

#endif
