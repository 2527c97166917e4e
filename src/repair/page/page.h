/* One page on its way through the stages, and what each stage may ask of the rules and the DTD. */
#ifndef PAGE_PAGE_H
#define PAGE_PAGE_H

#include "formats/dtd/grammar.h"
#include "repair/encoding/decode.h"
#include "repair/page/generated_css.h"
#include "repair/rules/rules.h"

/* How a target's pages declare their form, as they are written. */
typedef struct {
    Slice doctype, encoding_declaration;
} Declarations;

/* A field that was read while its form was no longer open. */
typedef struct {
    Node *field, *owner;
} Ownership;

typedef struct {
    Node *element;
    const Attribute *attribute;
} Dropped;

typedef struct {
    Node *element;
    Slice old_id;
} Renaming;

/* What runs the rows for findings. It returns whether one says `mend`. */
typedef struct {
    bool (*mends)(void *context, Token *finding, Slice value);
    void *context;
} FindingHandler;

typedef struct Page {
    Arena *arena;
    const RuleBook *book;
    const Grammar *grammar;
    const Declarations *form;
    FindingHandler finding_handler;
    const char *path; /* From the root of its site; NULL if it has none. */

    Names names;
    Journal journal;
    Source source;
    unsigned facts;
    size_t allowance, citations;
    Node *document;
    GeneratedCss generated_css;

    /* From the read pass. */
    VECTOR(Ownership) ownerships;
    VECTOR(Node *) raw_elements; /* Those whose content was read as text. */

    /* From mend. */
    bool had_encoding_declaration;

    /* From the conform pass. */
    Map renamed_ids;             /* From an old ID or anchor to the new, as a Slice. */
    Map prefixed_ids;            /* Those of the new IDs that needed a prefix, to their elements. */
    VECTOR(Renaming) renamings;  /* Of IDs alone, in order. */
    VECTOR(Renaming) classified; /* Elements that selectors are to find by an ID they lack. */
    VECTOR(Dropped) dropped;     /* Only where there are scripts that could miss them. */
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

/* What a finding's message cites: a place in a sheet or script, and the words there. */
typedef struct {
    const char *file; /* NULL for the page. */
    Slice text;       /* The whole file. */
    Slice words;      /* Part of that text. */
} Citation;

/* Like page_find_with(), and the message says in brackets what is cited, and where. */
bool page_find_citing(Page *page, Finding finding, Node *node, Slice value, Citation citation);

/* Like page_find(), with a detail to say in brackets. */
bool page_find_saying(Page *page, Finding finding, Node *node, Slice detail);

/* Like page_find(), for a finding that has a place but no node. */
bool page_find_at(Page *page, Finding finding, uint32_t offset);

static inline bool page_is(const Page *page, Name element, Trait set) {
    return name_set_has(&page->book->traits[set], element);
}

/* Whether an attribute's value is a script. No known name is that of a handler. */
static inline bool page_is_handler(const Page *page, Name attribute) {
    return attribute >= KNOWN_NAME_COUNT &&
           slice_starts(names_text(&page->names, attribute), SLICE("on"));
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

/* The ID that the target gives for an anchor of that name. */
Slice page_anchor_id(const Page *page, Slice name);

/* Gives a new style element the type that XHTML 1 requires. */
void page_type_style(const Page *page, Node *style);

/* Counts steps against the page's allowance; see LIMIT_WORK_BASE. `what` names them. */
void page_spend(Page *page, size_t steps, uint32_t offset, const char *what);

#endif
