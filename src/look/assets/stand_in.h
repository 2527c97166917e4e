/* Where the doctype lacks an element, another stands in for it: <header> becomes <div
 * class="soup-header">. These functions rewrite selectors for that, in the same way for any page.
 */
#ifndef ASSETS_STAND_IN_H
#define ASSETS_STAND_IN_H

#include "formats/css/selector.h"
#include "formats/dtd/grammar.h"
#include "repair/rules/rules.h"

#define USUAL_PREFIX SLICE("soup-")

typedef struct {
    const RuleBook *book;
    const Grammar *grammar;
    Slice prefix; /* Of our classes. */
} SheetTarget;

/* The element that normally stands in for this one; NAME_NONE if it needs no stand-in. */
Name usual_stand_in(SheetTarget target, Name element);

/* The element name in a type selector; NAME_NONE if it is unknown, or `part` is of another kind. */
Name type_name(SheetTarget target, const SelectorPart *part);

/* The part's text, but "td" for "TD", which would select nothing in XML. If nothing changes, the
 * result is the same slice. */
Slice part_in_lower_case(SheetTarget target, const SelectorPart *part);
Slice selector_in_lower_case(Arena *arena, SheetTarget target, const Selector *selector);

bool needs_stand_ins(SheetTarget target, const Selector *selector);

/* Turns "header P" into "div:where(.soup-header) p", which has the same specificity. */
Slice selector_with_stand_ins(Arena *arena, SheetTarget target, const Selector *selector);

/* A browser drops a whole rule if it does not know one selector, such as ::-moz-selection. It must
 * drop our copy of the rule too, so this appends such selectors to the copy's list if it has none.
 */
void add_proprietary(Buffer *list, SheetTarget target, const Selectors *selectors);

/* mend_sheet.c: adds a copy with stand-ins after each rule that needs one, and puts type selectors
 * in lower case. Returns the same slice if nothing changes. `journal` may be NULL. */
Slice mend_sheet(Arena *arena, SheetTarget target, Slice text, Journal *journal);

/* The same for the rules that are nested in a rule's block. */
Slice mend_nested_rules(Arena *arena, SheetTarget target, Slice block);

#endif
