/* Selectors, as flat lists of their parts. */
#ifndef CSS_SELECTOR_H
#define CSS_SELECTOR_H

#include "base/vector.h"

typedef enum {
    PART_ANY,
    PART_TYPE,
    PART_CLASS,
    PART_ID,
    PART_LINK,  /* :link */
    PART_SELF,  /* &, which stands for the class in the rules of a Style. */
    PART_OTHER, /* An attribute test, or another pseudo-class or pseudo-element. */
    PART_DESCENDANT,
    PART_CHILD,
    PART_SIBLING
} PartKind;

typedef struct {
    PartKind kind;
    Slice text; /* As written, with its dot or hash. */
    Slice name; /* Of a type, class or ID, with escapes resolved. */
} SelectorPart;

enum { SPECIFICITY_TYPE = 1, SPECIFICITY_CLASS = 1 << 8, SPECIFICITY_ID = 1 << 16 };

typedef struct {
    Slice text;
    SelectorPart *parts;
    size_t part_count;
    uint32_t specificity;
} Selector;

typedef VECTOR(Selector) Selectors;

static inline bool part_is_combinator(const SelectorPart *part) {
    return part->kind >= PART_DESCENDANT;
}

/* Empty when one of them is malformed, since a browser then drops the whole rule. */
Selectors css_read_selectors(Arena *arena, Slice prelude);

/* The first part of that kind in the compound that part number `index` is in, or NULL. */
const SelectorPart *selector_find_beside(const Selector *selector, size_t index, PartKind kind);

#endif
