/* A parsed and indexed style sheet. It never changes, so pages and threads can share it. */
#ifndef CSS_STYLESHEET_H
#define CSS_STYLESHEET_H

#include "formats/css/selector.h"

/* An at-rule around rules, such as @media. */
typedef struct CssGroup {
    Slice prelude;
    const struct CssGroup *outer;
    size_t depth; /* 1 for the outermost. */
} CssGroup;

typedef struct {
    Slice prelude, block;
    Selectors selectors;
    const CssGroup *group; /* The innermost, or NULL. */
    bool is_conditional, is_closed;
} StyleRule;

/* A rule that ordinary matching leaves out or does not fully understand. For the inside of a
 * :has(), there is one with no block: "a:has(> b)" gives the selector "a > b". */
typedef struct {
    Slice prelude, block;
    Selectors selectors;
    bool is_ordinary;   /* It is among the sheet's `rules` too. */
    bool has_stand_ins; /* Its types get copies for their stand-ins; see mend_sheet(). */
} UnsureRule;

typedef struct {
    Slice url;
    Slice layer, supports; /* The text inside layer() and supports(); `at` is NULL if absent. */
    Slice media;
} CssImport;

/* A hash of a type, class, ID or attribute's name, in any case. */
typedef uint32_t SelectorKey;

/* A Bloom filter of types, classes and IDs, such as those of an element's ancestors. */
enum { FILTER_BITS = 1024, ANCESTOR_KEYS = 4 };
typedef struct {
    uint64_t words[FILTER_BITS / 64];
} KeyFilter;

enum { KEY_OF_ANY = 0 };

/* An entry in the index of selectors. Every element that the selector matches has the key: for "ul
 * li.new", that is the key of the class "new". */
typedef struct IndexEntry {
    const struct IndexEntry *next;
    SelectorKey key;
    uint32_t rule;
    uint16_t ancestors[ANCESTOR_KEYS]; /* Keys that its ancestors must have, or KEY_OF_ANY. */
    const Selector *selector;
} IndexEntry;

typedef struct {
    Slice text;
    VECTOR(StyleRule) rules;
    VECTOR(UnsureRule) unsure_rules;
    VECTOR(CssImport) imports;
    const char *after_imports;
    bool has_layers, has_nested_rules, has_upper_case_types;
    const IndexEntry **buckets;
    size_t bucket_count; /* A power of two. */
} StyleSheet;

const StyleSheet *css_read_sheet(Arena *arena, Slice text);

/* unsure.c: adds what is unsure in a top-level rule to the sheet's `unsure_rules`. */
void css_find_unsure_rules(Arena *arena, StyleSheet *sheet, UnsureRule rule);

const CssGroup *css_group(Arena *arena, Slice prelude, const CssGroup *outer);

SelectorKey css_key(PartKind kind, Slice name);

static inline void filter_add(KeyFilter *filter, SelectorKey key) {
    filter->words[key % FILTER_BITS / 64] |= (uint64_t)1 << key % 64;
}

static inline bool filter_may_have(const KeyFilter *filter, SelectorKey key) {
    return filter->words[key % FILTER_BITS / 64] >> key % 64 & 1;
}

/* The list may hold selectors with other keys too. */
static inline const IndexEntry *sheet_candidates(const StyleSheet *sheet, SelectorKey key) {
    return sheet->buckets[key & (sheet->bucket_count - 1)];
}

#endif
