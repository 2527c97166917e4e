/* Finds the selectors that match an element. */
#ifndef ASSETS_MATCH_H
#define ASSETS_MATCH_H

#include "base/map.h"
#include "formats/css/stylesheet.h"
#include "repair/tree/tree.h"

/* MATCH_MAYBE: the selector depends on a state such as :hover, or has a pseudo-element. */
typedef enum { MATCH_NO, MATCH_MAYBE, MATCH_YES } MatchResult;

typedef struct {
    const Selector *selector;
    uint32_t order; /* The number of its rule, counted through all the page's sheets. */
    MatchResult result;
} Match;

typedef VECTOR(Match) Matches;

/* Start one with the first three fields, and zeros. */
typedef struct Matcher {
    Arena *arena;
    const Names *names;
    size_t steps_left;   /* When they run out, nothing matches any more. */
    bool ignores_case;   /* In classes and IDs, as quirks mode does. */
    bool sees_old_names; /* "nav" matches the stand-in of a nav, as in a mended sheet. */
    /* If set, it may replace the result of each part. */
    MatchResult (*guess)(struct Matcher *, const SelectorPart *, const Node *, MatchResult);
    VECTOR(SelectorKey) keys;
    Map counted[2][2]; /* A cache for :nth-child(), by `from_end`, `of_type` and the parent. */
} Matcher;

/* Call this before match_sheet(). It also adds the element's type, classes and ID to `filter`. */
void matcher_enter(Matcher *matcher, const Node *element, KeyFilter *filter);

/* Appends the matches, in no order. The sheet's first rule has `first_order`. */
void match_sheet(Matcher *matcher, const StyleSheet *sheet, uint32_t first_order,
                 const Node *element, const KeyFilter *ancestors, Matches *matches);

/* Unless `matched` is NULL, it gets the element that each part of the selector matched. */
MatchResult match_selector(Matcher *matcher, const Selector *selector, const Node *element,
                           const Node **matched);
MatchResult match_part(Matcher *matcher, const SelectorPart *part, const Node *element);

/* Whether the two elements are related as in "first > second", "first + second" and so on. */
bool match_combinator(Matcher *matcher, PartKind kind, const Node *first, const Node *second);

/* Returns whether any steps are left. */
bool matcher_spend(Matcher *matcher, size_t steps);

#endif
