/* The conform pass adds, splits and moves elements. These functions cancel the side effects of that
 * on the page's look. They need the cascade, so the automaton cannot do it. */
#ifndef STYLE_SIDE_EFFECTS_H
#define STYLE_SIDE_EFFECTS_H

#include "look/style/box.h"

/* <a><h1>x</h1></a> became <h1><a>x</a></h1>, but the colour and font of the h1 must still win. */
void keep_inner_styles(const Box *moved);

/* Whether it is a block in every medium and every state, such as :hover. */
bool is_always_block(const Box *box);

/* An element that we added must not change the layout. For example, a div around loose text must
 * not break a line that goes on past a float, and a ul around a stray li must not take the li's
 * place in a flex container. Call this before the child is visited. */
void check_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open);

/* Whether white space is invisible both just inside the block's tags and just outside them. */
bool ignores_edge_space(const Box *box);

/* Puts the tags that we add next to the text: "<li>a\n</li>" becomes "<li>a</li>\n". */
void move_space_out(Page *page, Node *block);

#endif
