/* The page's own CSS: its style elements, and the names that their selectors use. */
#ifndef STYLE_AUTHOR_H
#define STYLE_AUTHOR_H

#include "page/page.h"
#include "style/match.h"

typedef struct {
    StyleRule rule; /* Its declarations are mended. */
    Slice prelude, block;
} AuthorRule;

typedef struct {
    Node *element;
    Slice text;
    VECTOR(AuthorRule) rules;
} AuthorSheet;

typedef struct {
    Page *page;
    VECTOR(AuthorSheet) sheets;
    Node *outside_sheet; /* The first element that links to one or imports one. */
    Matcher matcher;

    Map class_spellings, id_spellings; /* From lower case to the selectors' spellings. */
    Map old_ids; /* From an element's ID, or the Style in its place, to the selectors' ID. */
    Map new_ids; /* From a selector's ID to the element's, where only their case differs. */

    Map prefixes;   /* Those like ours that the page uses. */
    Map attributes; /* From the text of a style attribute that needs no repair to its Settings. */
    VECTOR(Node *) changed; /* The elements that were added or recast. */
} Author;

void author_read(Author *author, Page *page);

/* Mends the element's class and style attributes, and finds the rules that selected it in the
 * source. Returns the settings of its style attribute, or NULL. */
const Settings *author_enter(Author *author, Node *element);
void author_leave(Author *author, const Node *element);

/* A prefix that none of the page's classes has, once every element was entered. */
Slice author_free_prefix(const Author *author);

#endif
