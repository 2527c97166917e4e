/* Which selectors select an element. */
#ifndef ASSETS_MATCH_H
#define ASSETS_MATCH_H

#include "base/map.h"
#include "formats/css/stylesheet.h"
#include "repair/tree/tree.h"

/* FIT_MAYBE: it depends on a state such as :hover, or is about a pseudo-element. */
typedef enum { FIT_NO, FIT_MAYBE, FIT_YES } Fit;

typedef struct {
    const Selector *selector;
    uint32_t order; /* Of its rule, among those of all the page's sheets. */
    Fit fit;
} Match;

typedef VECTOR(Match) Matches;

/* Start one with the first three fields, and zeros. */
typedef struct {
    Arena *arena;
    const Names *names;
    size_t steps_left;   /* When they run out, nothing matches any more. */
    bool ignores_case;   /* Of classes and IDs, as quirks mode does. */
    bool sees_old_names; /* Of elements that are NODE_FOLLOWED. */
    VECTOR(Key) keys;
    Map counts; /* Of places among siblings, by parent. */
} Matcher;

/* Makes the element the one that match_sheet() looks up. Returns its keys, for its descendants. */
KeyFilter matcher_enter(Matcher *matcher, const Node *element);

/* Appends the matches, in no order. The sheet's first rule has `first_order`. */
void match_sheet(Matcher *matcher, const StyleSheet *sheet, uint32_t first_order,
                 const Node *element, KeyFilter ancestors, Matches *matches);

/* Unless `witnesses` is NULL, it gets the element that each part has matched. */
Fit match_selector(Matcher *matcher, const Selector *selector, const Node *element,
                   const Node **witnesses);
Fit match_part(Matcher *matcher, const SelectorPart *part, const Node *element);

/* Whether the combinator leads from the first element to the second. */
bool match_combinator(Matcher *matcher, PartKind kind, const Node *first, const Node *second);

/* Returns whether any steps are left. */
bool matcher_spend(Matcher *matcher, size_t steps);

/* For qsort(): the weaker match first. */
int compare_matches(const void *left, const void *right);

#endif
