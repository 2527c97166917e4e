/* In quirks mode, default margins vanish at the top of the body and at the top and bottom of a
 * cell, with all that collapse into them. A form, on the other hand, has a margin below it. */
#ifndef STYLE_MARGINS_H
#define STYLE_MARGINS_H

#include "look/style/box.h"

/* The boxes in a body or cell whose margins can touch. */
typedef struct Flow {
    size_t contents; /* How often something has come between margins. */
    size_t first_trailing;
    bool has_writer;      /* A script that may write has come since then... */
    size_t before_writer; /* ...after so many of the trailing margins. */
} Flow;

typedef struct {
    Node *element;
    Finding finding;
} Margin;

/* Start one with `page`. */
typedef struct {
    Page *page;
    VECTOR(Margin) trailing; /* For each open flow, those that nothing has followed yet. */
} Margins;

/* `flow` is the box's own until it is closed. */
void margins_open(Margins *margins, Box *box, Flow *flow);
void margins_text(Margins *margins, const Box *parent, const Node *text);
void margins_script(const Margins *margins, const Box *script);
void margins_close(Margins *margins, const Box *box, const Flow *flow);

#endif
