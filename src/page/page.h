/* One page on its way through the stages, and what each stage may ask of the rules and the DTD. */
#ifndef PAGE_PAGE_H
#define PAGE_PAGE_H

#include "decode/decode.h"
#include "grammar/grammar.h"
#include "page/sheet.h"
#include "rules/rules.h"

/* How a target's pages declare their form, as they are written. */
typedef struct {
    Slice doctype, encoding_declaration;
} Declarations;

/* A field that was read while its form was no longer open. */
typedef struct {
    Node *field, *owner;
} Ownership;

/* What runs the rows for findings. It returns whether one says `mend`. */
typedef struct {
    bool (*mends)(void *context, Token *finding, Slice value);
    void *context;
} Referee;

typedef struct Page {
    Arena *arena;
    const RuleBook *book;
    const Grammar *grammar;
    const Declarations *form;
    Referee referee;

    Names names;
    Journal journal;
    Source source;
    unsigned facts;
    size_t allowance;
    Node *document;
    Sheet sheet;

    /* From the read pass. */
    VECTOR(Ownership) ownerships;
    VECTOR(Node *) raw_elements; /* Those whose content was read as text. */

    /* From mend. */
    Slice root_classes; /* Those of the html element, if the target has no place for them. */
    bool had_encoding_declaration;

    /* From the conform pass: IDs that it took from their elements. To the new ID, as a Slice; and,
     * for an ID that stood on several elements, to the Style that the later ones have instead. */
    Map renamed_ids, repeated_ids;
    Map prefixed_ids; /* Those of the new IDs that needed a prefix, to their elements. */
} Page;

/* NOWHERE unless it points into the source, as text does that needed no change. */
static inline uint32_t page_offset(const Page *page, const char *at) {
    uintptr_t offset = (uintptr_t)at - (uintptr_t)page->source.text.at;
    return offset < page->source.text.length ? (uint32_t)offset : NOWHERE;
}

/* Runs the row for a finding about a node, which is in state `node->source_name`. Unless this
 * returns true, the caller must change nothing. The row gets `value` as $value. */
bool page_find_with(Page *page, Finding finding, Node *node, Slice value);

static inline bool page_find(Page *page, Finding finding, Node *node) {
    return page_find_with(page, finding, node, SLICE(""));
}

/* The same, for a finding that has a place but no node. */
bool page_find_at(Page *page, Finding finding, uint32_t offset);

static inline bool page_is(const Page *page, Name element, Trait set) {
    return name_set_has(&page->book->traits[set], element);
}

/* The element's `display` when no CSS says otherwise; KEYWORD_OTHER for an inline one. */
Keyword page_default_display(const Page *page, Name element);
bool page_is_block(const Page *page, Name element);

/* Whether the target lets the element have the attribute. */
bool page_allows(const Page *page, Name element, Name attribute);

/* Whether the target lets a `parent` start with a `child`. */
bool page_nests(const Page *page, Name parent, Name child);

/* The html element's child of that name, or NULL. */
static inline Node *page_part(const Page *page, Name name) {
    return node_child(node_child(page->document, NAME_html), name);
}

/* Counts steps against the page's allowance; see LIMIT_WORK_BASE. `what` names them. */
void page_spend(Page *page, size_t steps, uint32_t offset, const char *what);

#endif
