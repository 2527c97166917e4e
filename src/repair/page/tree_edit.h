/* The only way to change the tree after the conform pass; tools/tree_edits.py checks that.
 *
 * Each function returns false, and changes nothing, if the parent's content model forbids the
 * result, or if a node would move into or out of a noscript or a fallback. The caller must then try
 * another remedy. Comments and white space fit into every element that is not EMPTY. */
#ifndef PAGE_TREE_EDIT_H
#define PAGE_TREE_EDIT_H

#include "repair/page/page.h"

/* Whether tree_edit_insert() would succeed. Ask before a finding reports the repair. */
bool tree_edit_can_insert(Page *page, const Node *parent, const Node *node, const Node *next);

/* Puts `node` before `next`, or last when that is NULL. A node that is in the tree moves. */
bool tree_edit_insert(Page *page, Node *parent, Node *node, Node *next);

/* Like tree_edit_insert(), for a new text node. */
bool tree_edit_insert_text(Page *page, Node *parent, Slice text, Node *next);

/* Puts the new, empty `wrapper` around the siblings from `first` to `last`. */
bool tree_edit_wrap(Page *page, Node *wrapper, Node *first, Node *last);

bool tree_edit_remove(Page *page, Node *node);

/* Replaces all the children of the element. */
bool tree_edit_set_text(Page *page, Node *element, Slice text);

/* For --fragment: the content of the body takes the place of the html element, and from then on
 * the document has the content model of a body. */
void tree_edit_keep_body_content(const Page *page, Node *body);

#endif
