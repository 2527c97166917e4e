/* Repairs that need a view of the whole page, on either side of the conform pass. Each asks the
 * rules through a finding before it changes anything. */
#ifndef FIXUPS_FIXUPS_H
#define FIXUPS_FIXUPS_H

#include "look/assets/assets.h"

/* What the walk before conforming has seen, which spares most pages the walks after it. */
typedef struct {
    bool has_unusual_address, has_regions;
} PendingFixups;

/* inspect.c: the stage. It learns the page's facts, and calls the others where they are needed. */
PendingFixups mend_before_conforming(Page *page);
void mend_after_conforming(const Assets *assets, PendingFixups seen);

/* code.c: learns what a script or style means for the page; moves styles out of a noscript. */
void mend_code(Page *page, Node *element);
void mend_noscript(Page *page, Node *noscript);

/* server_code.c: reports a file that is no whole page, template code, and includes. */
void report_server_code(Page *page);
void report_server_include(Page *page, Node *comment);

/* comments.c: gives a conditional its standard form; after conforming, keeps the two comments
 * around a template's region on one side of each tag that was added. */
void mend_conditional(Page *page, Node *comment);
bool ends_region(const Node *comment);
void mend_regions(Page *page);

/* declarations.c: removes the XML and encoding declarations, and reports what else the prolog
 * loses. */
void mend_prolog(Page *page);
void mend_encoding_declaration(Page *page, Node *meta);

/* controls.c: a quick test of a whole source for characters that XML forbids; their removal. */
bool may_hold_controls(Slice source);
void mend_controls(Page *page, Node *root);

/* fallback.c: turns into comments what did nothing as raw text, and would act as markup. */
void mend_fallback(Page *page, Node *element);

/* foreign.c: packs an svg or math element into its own `data` attribute. */
void mend_foreign(Page *page, Node *root);

/* head.c: moves a meta or link to the head. */
void mend_metadata(Page *page, Node *element);

/* title.c: gives an empty title some text. */
void mend_title(Page *page);

/* lists.c: gives the numbers that an ol asks for to its items. */
void mend_list(Page *page, Node *list);

/* forms.c: puts each form around its fields. */
void mend_forms(Page *page);

/* links.c: whether an address may need it; has links follow renamed anchors, and keep queries. */
bool is_unusual_address(Slice address);
void mend_links(const Assets *assets);

#endif
