/* Selectors for what stands in for the elements that a target lacks. They depend on no page. */
#ifndef ASSETS_WIDEN_H
#define ASSETS_WIDEN_H

#include "formats/css/selector.h"
#include "formats/dtd/grammar.h"
#include "repair/rules/rules.h"

#define USUAL_PREFIX SLICE("soup-")

typedef struct {
    const RuleBook *book;
    const Grammar *grammar;
    Slice prefix; /* Of the classes. */
} SheetTarget;

/* What an element of that name is recast as where nothing else decides; NAME_NONE if it stays. */
Name usual_stand_in(SheetTarget target, Name element);

/* The name that a type selector stands for; NAME_NONE for an unknown one, or another part. */
Name type_name(SheetTarget target, const SelectorPart *part);

/* Appends "div:where(.soup-header)", which weighs just what "header" does. */
void add_stand_in(Buffer *out, Slice new_name, Slice prefix, Slice class);

/* Whether it is one of HTML's elements, in a spelling that XML would not take for it. */
bool needs_lower_case(SheetTarget target, const SelectorPart *part);
Slice part_in_lower_case(SheetTarget target, const SelectorPart *part);
void add_in_lower_case(Buffer *out, SheetTarget target, const Selector *selector);

/* Whether one of its types has a stand-in. */
bool needs_widening(SheetTarget target, const Selector *selector);

/* Appends the selector with those stand-ins, and its other types in lower case. */
void add_widened(Buffer *out, SheetTarget target, const Selector *selector);

/* Some browsers drop a whole rule for a selector that only others know, and must drop its copy
 * too. Appends such selectors to the copy's list, unless it has one. */
void add_proprietary(Buffer *list, SheetTarget target, const Selectors *selectors);

#endif
