/* One page on its way through the stages. */
#ifndef AUTOMATON_PAGE_H
#define AUTOMATON_PAGE_H

#include "decode/decode.h"
#include "rules/facts.h"
#include "rules/findings.h"
#include "style/sheet.h"

/* A field that was read while its form was no longer open. */
typedef struct {
    Node *field, *owner;
} Ownership;

/* How a target's pages declare their form, as they are written. */
typedef struct {
    Slice doctype, encoding_declaration;
} Declarations;

typedef struct Page {
    Arena *arena;
    Names names;
    Journal journal;
    Source source;
    const Declarations *form;
    unsigned facts;
    Node *document;
    Sheet sheet;

    /* IDs that the conform pass took from their elements. To the new ID, as a Slice; and, for an
     * ID that stood on several elements, to the Style whose class the later ones have instead. */
    Map renamed_ids, repeated_ids;
    Map prefixed_ids; /* Those of the new IDs that needed a prefix, to their elements. */

    Slice root_classes; /* Those of the html element, if the target has no place for them. */
    bool had_encoding_declaration, has_regions;
    bool has_unusual_address; /* Or else no link needs a look. */
    VECTOR(Ownership) ownerships;
    struct Machine *machine; /* The one that findings go to. */
    size_t allowance;
    Name looser_target; /* Set by a rule that asks for one, just before it abandons the page. */
} Page;

/* NOWHERE unless it points into the source, as text does that needed no change. */
static inline uint32_t page_offset(const Page *page, const char *at) {
    uintptr_t offset = (uintptr_t)at - (uintptr_t)page->source.text.at;
    return offset < page->source.text.length ? (uint32_t)offset : NOWHERE;
}

/* Runs the rule for a finding about a node, which is in state `node->source_name`. `value` is what
 * the rule's CSS gets as $value. Returns false when no rule applies or it is turned off; the
 * caller must then change nothing. */
bool page_find(Page *page, Finding finding, Node *node, Slice value);

/* The same, for a finding that has a place but no node. */
bool page_find_at(Page *page, Finding finding, uint32_t offset);

/* Whether the target lets the element have the attribute. */
bool page_allows(const Page *page, const Node *element, Name attribute);

/* Whether the target lets a `parent` start with a `child`. */
bool page_nests(const Page *page, Name parent, Name child);

/* Counts steps against the page's allowance; see LIMIT_WORK_BASE. `what` names them. */
void page_spend(Page *page, size_t steps, uint32_t offset, const char *what);

#endif
