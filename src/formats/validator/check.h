/* The last stage: libxml2 parses and validates the bytes that were written. */
#ifndef VALIDATOR_CHECK_H
#define VALIDATOR_CHECK_H

#include "base/journal.h"
#include "formats/dtd/dtd.h"

/* Checks page after page against one DTD, for one thread at a time. */
typedef struct Checker Checker;

/* The checker lasts as long as the arena. Nothing else may use `dtd` afterwards, because libxml2
 * changes a DTD as it validates. With no DTD, only well-formedness and depth are checked. For
 * `is_xhtml5`, see below. */
Checker *checker_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5);

/* Adds each error to the journal, with its line in the output. The DTD that the DOCTYPE names is
 * not loaded. A failure jumps out through the journal's arena. */
bool checker_accepts(Checker *checker, Slice xml, Journal *journal);

/* The first error of the last check that failed, and its line. */
const char *checker_first_error(const Checker *checker, uint32_t *line);

/* Whether a source is well-formed XML. HTML's entities, such as &nbsp;, count as declared. */
bool is_well_formed(Arena *arena, Slice utf8);

/* ---- xhtml5.c: what a DTD cannot express, such as custom elements and data-* attributes ---- */

/* The declarations in html5.dtd that are not names of real elements, written as tags. */
#define XHTML5_OWN_TYPES "<foreign><custom><dl-group>"

/* The declaration in html5.dtd to check an element against. `parent` is its parent's
 * declaration. */
const char *xhtml5_type(const char *parent, const char *uri, const char *name);

/* Whether the attribute is allowed without a declaration. */
bool xhtml5_always_allows(const char *type, const char *prefix, const char *attribute);

#endif
