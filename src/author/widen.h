/* Selectors for what stands in for the elements that a target lacks. They depend on no page. */
#ifndef AUTHOR_WIDEN_H
#define AUTHOR_WIDEN_H

#include "css/selector.h"
#include "grammar/grammar.h"
#include "rules/rules.h"

#define USUAL_PREFIX SLICE("soup-")

typedef struct {
    const RuleBook *book;
    const Grammar *grammar;
    Slice prefix; /* Of the classes. */
} SheetTarget;

/* What an element of that name is recast as where nothing else decides; NAME_NONE if it stays. */
Name usual_stand_in(SheetTarget target, Name element);

/* The name that a type selector stands for, if the rules know it. */
Name type_name(SheetTarget target, Slice type);

/* Appends "div:where(.soup-header)", which weighs just what "header" does. */
void add_stand_in(Buffer *out, Slice new_name, Slice prefix, Slice class);

/* Appends the selector with a stand-in for each type that needs one. Returns false, having added
 * nothing, if none does. */
bool widen_selector(Buffer *out, SheetTarget target, const Selector *selector);

/* Appends, after a comma, those of the rule's selectors that make some browsers drop all of it. */
void add_proprietary(Buffer *out, const Selectors *selectors);

/* Whether it is one of HTML's elements, in a spelling that XML would not take for it. */
bool needs_lower_case(SheetTarget target, const SelectorPart *part);

/* The sheet with a widened copy after each rule that needs one, and types in lower case; the same
 * slice if it needs nothing. `journal` may be NULL. */
Slice mend_sheet(Arena *arena, SheetTarget target, Slice text, Journal *journal);

/* The same for the rules nested in a block. */
Slice mend_nested_rules(Arena *arena, SheetTarget target, Slice block);

#endif
