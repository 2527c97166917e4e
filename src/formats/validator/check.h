/* The last stage: libxml2 parses and validates the bytes that were written. */
#ifndef VALIDATOR_CHECK_H
#define VALIDATOR_CHECK_H

#include "base/journal.h"
#include "formats/dtd/dtd.h"

/* Checks page after page against one DTD, for one thread at a time. */
typedef struct Checker Checker;

/* It lasts as long as the arena, and has `dtd` to itself from now on, since libxml2 changes a DTD
 * as it validates. With no DTD it checks well-formedness only. For `is_xhtml5`, see xhtml5.h. */
Checker *checker_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5);

/* Each fault goes to the journal as an error, with its line in the output. The document's own
 * DOCTYPE is not loaded. Failures go through the journal's arena. */
bool checker_accepts(Checker *checker, Slice xml, Journal *journal);

/* Whether a source is well-formed XML, with HTML's named references taken as declared. */
bool is_well_formed(Arena *arena, Slice utf8);

#endif
