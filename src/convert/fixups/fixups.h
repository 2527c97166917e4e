/* Fixups: repairs that need the whole page, before or after the conform pass. Each one reports a
 * finding first, and changes the page only if a rule allows that. */
#ifndef FIXUPS_FIXUPS_H
#define FIXUPS_FIXUPS_H

#include "look/assets/assets.h"

/* before_conform.c: learns the page's facts, and runs the fixups that come before the conform pass.
 * Returns whether the page will need fix_regions(). */
bool fix_before_conform(Page *page);

/* code.c: sets the page's facts for a script or style element; moves styles out of a noscript. */
void fix_code(Page *page, Node *element);
void fix_noscript(Page *page, Node *noscript);

/* server_code.c: reports template code, server-side includes, and a file that is not a page. */
void report_server_code(Page *page);
void report_server_include(Page *page, Node *comment);

/* comments.c: gives a conditional comment its standard form. After the conform pass, keeps a pair
 * such as <!-- begin menu --> and <!-- end menu --> on the same side of each added tag. */
void fix_conditional(Page *page, Node *comment);
bool ends_region(const Node *comment);
void fix_regions(Page *page);

/* declarations.c: removes the old XML and encoding declarations, and reports what is lost. */
void fix_prolog(Page *page);
/* Whether the node is a meta element with this http-equiv. */
bool is_meta_for(const Page *page, const Node *node, const char *header);
void fix_encoding_declaration(Page *page, Node *meta);

/* controls.c: removes the characters that XML forbids. */
void fix_control_characters(Page *page, Node *root);

/* fallback.c: comments out elements such as a script inside an iframe, which must not run. */
void fix_fallback(Page *page, Node *element);

/* foreign.c: packs an svg or math element into its own `data` attribute. */
void fix_foreign(Page *page, Node *root);

/* Removes all attributes but those with one of the names. */
void keep_attributes(Node *element, const Name *names, size_t count);

/* title.c: gives an empty title some text. */
void fix_title(Page *page);

/* lists.c: turns <ol start> and <ol reversed> into numbers on the items. */
void fix_list(Page *page, Node *list);

/* forms.c: puts each form around its fields. */
void fix_forms(Page *page);

/* links.c: updates links to renamed anchors, and keeps the encoding of queries. */
void fix_links(const Assets *assets, bool doctypes_differ);

/* policy.c: the page's content security policy must not block what we add or change. Call
 * note_policy() before any repair, and check_policy() with its result after the last one. */
Map note_policy(Page *page);
void check_policy(Page *page, const Map *originals);

#endif
