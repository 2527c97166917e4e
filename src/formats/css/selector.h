/* Selectors, as flat lists of their parts. */
#ifndef CSS_SELECTOR_H
#define CSS_SELECTOR_H

#include "base/vector.h"

typedef enum {
    PART_ANY,
    PART_TYPE,
    PART_CLASS,
    PART_ID,
    PART_ATTRIBUTE,
    PART_LINK,
    PART_ROOT,
    PART_EMPTY,
    PART_NTH,  /* :nth-child(), :first-child, :last-of-type and so on. */
    PART_ONLY, /* :only-child, :only-of-type. */
    PART_IS,   /* :where() too. */
    PART_NOT,
    PART_PARENT,  /* The & of a nested rule. Its arguments are the outer rule's selectors. */
    PART_STATE,   /* A pseudo-class that may or may not match, such as :hover or :has(). */
    PART_UNKNOWN, /* The same, but we do not know what it depends on. */
    PART_PSEUDO_ELEMENT,
    PART_DESCENDANT,
    PART_CHILD,
    PART_NEXT_SIBLING,
    PART_LATER_SIBLING
} PartKind;

/* The an+b of :nth-child(an+b): step is a, and offset is b. */
typedef struct {
    int step, offset;
    bool from_end, of_type;
} Nth;

typedef struct {
    Slice value;
    char sign; /* The first byte of =, ~=, |=, ^=, $= or *=. It is 0 for [name]. */
    bool ignores_case;
} AttributeTest;

typedef struct {
    PartKind kind;
    uint32_t specificity;
    Slice text; /* As written, with its dot or hash. */
    Slice name; /* The name of a type, class, ID or attribute, with escapes resolved. */
    union {
        Nth nth;
        AttributeTest test;
        const struct Selectors *arguments;
    };
} SelectorPart;

enum { SPECIFICITY_TYPE = 1, SPECIFICITY_CLASS = 1 << 8, SPECIFICITY_ID = 1 << 16 };

/* A longer selector is not parsed, which bounds the work of matching one. */
enum { SELECTOR_MAX_PARTS = 64 };

typedef struct {
    Slice text;
    SelectorPart *parts;
    uint32_t part_count, specificity;
} Selector;

typedef struct Selectors {
    Selector *items;
    size_t count, capacity;
    bool is_unknown; /* The list is empty because we cannot parse it, though a browser may. */
} Selectors;

static inline bool part_is_combinator(const SelectorPart *part) {
    return part->kind >= PART_DESCENDANT;
}

static inline bool part_is_name(const SelectorPart *part) {
    return part->kind >= PART_TYPE && part->kind <= PART_ID;
}

static inline bool part_is_state(const SelectorPart *part) {
    return part->kind >= PART_STATE && part->kind <= PART_PSEUDO_ELEMENT;
}

/* The list is empty if any selector is malformed, since a browser then drops the whole rule. */
Selectors css_read_selectors(Arena *arena, Slice prelude);

/* The same inside a rule with the selectors `parent`, or NULL. There "> b" means "& > b". */
Selectors css_read_nested_selectors(Arena *arena, Slice prelude, const Selectors *parent);

/* The first part of that kind in the same compound selector as part number `index`, or NULL. */
const SelectorPart *selector_find_in_compound(const Selector *selector, size_t index,
                                              PartKind kind);

/* The "::before" of "p::before". With no pseudo-element, the empty slice at the selector's end. */
Slice selector_pseudo_element(const Selector *selector);

/* Whether some browsers may not know the selector, and so drop its whole rule. */
bool selector_is_proprietary(const Selector *selector);

#endif
