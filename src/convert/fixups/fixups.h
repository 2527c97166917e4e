/* Repairs that need a view of the whole page, on either side of the conform pass. Each asks the
 * rules through a finding before it changes anything. */
#ifndef FIXUPS_FIXUPS_H
#define FIXUPS_FIXUPS_H

#include "look/assets/assets.h"

/* before_conform.c: learns the page's facts, and runs the fixups that come before the conform pass.
 * Returns whether the page will need fix_regions(). */
bool fix_before_conform(Page *page);

/* code.c: learns what a script or style means for the page; moves styles out of a noscript. */
void fix_code(Page *page, Node *element);
void fix_noscript(Page *page, Node *noscript);

/* server_code.c: reports a file that is no whole page, template code, and includes. */
void report_server_code(Page *page);
void report_server_include(Page *page, Node *comment);

/* comments.c: gives a conditional its standard form; after conforming, keeps the two comments
 * around a template's region on one side of each tag that was added. */
void fix_conditional(Page *page, Node *comment);
bool ends_region(const Node *comment);
void fix_regions(Page *page);

/* declarations.c: removes the XML and encoding declarations, and reports what else the prolog
 * loses. */
void fix_prolog(Page *page);
void fix_encoding_declaration(Page *page, Node *meta);

/* controls.c: a quick test of a whole source for characters that XML forbids; their removal. */
bool may_have_control_characters(Slice source);
void fix_control_characters(Page *page, Node *root);

/* fallback.c: turns into comments what did nothing as raw text, and would act as markup. */
void fix_fallback(Page *page, Node *element);

/* foreign.c: packs an svg or math element into its own `data` attribute. */
void fix_foreign(Page *page, Node *root);

/* Removes all attributes but those with one of the names. */
void keep_attributes(Node *element, const Name *names, size_t count);

/* head.c: moves a meta or link to the head. */
void fix_metadata(Page *page, Node *element);

/* title.c: gives an empty title some text. */
void fix_title(Page *page);

/* lists.c: gives the numbers that an ol asks for to its items. */
void fix_list(Page *page, Node *list);

/* forms.c: puts each form around its fields. */
void fix_forms(Page *page);

/* links.c: whether an address may need it; has links follow renamed anchors, and keep queries. */
void fix_links(const Assets *assets);

#endif
