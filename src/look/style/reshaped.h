/* Makes up for the side effects of the conform pass that only the cascade shows. */
#ifndef STYLE_RESHAPED_H
#define STYLE_RESHAPED_H

#include "look/style/box.h"

/* A piece of a link that was repeated inside blocks must not override what they set. */
void mend_piece(Page *page, const Box *piece);

/* The pieces of a block have no margins between them. */
void mend_cut(Page *page, const Box *piece);

/* White space at the edges of such a block shows no more than it does beside it. So a tag that we
 * supply can stand next to its text, and </li> end its line rather than start the next. */
bool has_idle_edges(const Box *box);
void move_space_out(Page *page, Node *block);

/* Whether it is a block, whatever the medium or the state. */
bool surely_ends_lines(const Box *box);

/* A div that was added around loose text must not break a line that began before it, or that went
 * on past it, as one does past a float. Call it before the child is visited. */
void mend_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open);

#endif
