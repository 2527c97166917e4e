/* One page on its way through the stages, and what each stage may ask of the rules and the DTD. */
#ifndef PAGE_PAGE_H
#define PAGE_PAGE_H

#include "base/lines.h"
#include "formats/dtd/grammar.h"
#include "repair/encoding/decode.h"
#include "repair/page/generated_css.h"
#include "repair/rules/rules.h"

/* The text of the doctype and of the meta element for the encoding. Each target (a doctype that the
 * result can have, such as XHTML 1.0 Strict) writes them differently. */
typedef struct {
    Slice doctype, encoding_declaration;
} Declarations;

/* A field that belongs to a form but is not inside it, as in <table><form><tr><td><input>. */
typedef struct {
    Node *field, *owner;
} FormOwner;

typedef struct {
    Node *element;
    const Attribute *attribute;
} DroppedAttribute;

typedef struct {
    Node *element;
    Slice old_id;
} Renaming;

/* Runs the rules for a finding. Returns whether a rule says `mend`, which allows the repair. */
typedef struct {
    bool (*handle)(void *context, Token *finding, Slice value);
    void *context;
} FindingHandler;

/* A place in a style sheet or script, which a message quotes. */
typedef struct {
    const char *file; /* NULL for the page. */
    Slice text;       /* The whole file. */
    Slice words;      /* Part of that text. */
} Citation;

/* How the condition `script` searches the page's scripts. */
typedef struct {
    Citation (*find)(const void *context, Slice pattern);
    const void *context;
    Citation last_match;
} ScriptSearch;

typedef struct Page {
    Arena *arena;
    const RuleBook *book;
    const Grammar *grammar;
    const Declarations *form;
    FindingHandler finding_handler;
    ScriptSearch script_search;
    const char *path; /* Its path from the site's root; NULL if it has no site. */

    Names names;
    Journal journal;
    Source source;
    unsigned facts;
    size_t work_left; /* See page_spend(). */
    size_t citations;
    Lines *cited_lines; /* Of the file that was cited last. */
    Node *document;
    GeneratedCss generated_css;

    /* From the read pass. */
    VECTOR(FormOwner) form_owners;
    bool has_frameset;
    VECTOR(Node *) raw_elements; /* The elements whose content was read as text. */

    /* From the fixups. */
    bool had_encoding_declaration;

    /* From the conform pass. */
    bool has_lost_form_name;
    Map renamed_ids;             /* From an old ID or anchor name to the new one, as a Slice. */
    Map prefixed_ids;            /* From each new ID that has ID_PREFIX to its element. */
    VECTOR(Renaming) renamings;  /* The id attributes that were changed, in order. */
    VECTOR(Renaming) classified; /* Elements whose ID was replaced by a class. */
    VECTOR(DroppedAttribute)
    dropped; /* Removed attributes; recorded only if the page has scripts. */
} Page;

/* The offset of `at` in the source. NOWHERE if it points elsewhere, such as into a copy. */
static inline uint32_t page_offset(const Page *page, const char *at) {
    uintptr_t offset = (uintptr_t)at - (uintptr_t)page->source.text.at;
    return offset < page->source.text.length ? (uint32_t)offset : NOWHERE;
}

/* Reports a finding about a node, and runs its rule in the state `node->source_name`. The rule gets
 * `value` as $value. Returns whether the rule allows the repair; if not, the caller must change
 * nothing. */
bool page_report_value(Page *page, Finding finding, Node *node, Slice value);

static inline bool page_report(Page *page, Finding finding, Node *node) {
    return page_report_value(page, finding, node, SLICE(""));
}

/* Like page_report_value(), and the message says in brackets what is cited, and where. */
bool page_report_citation(Page *page, Finding finding, Node *node, Slice value, Citation citation);

/* Like page_report_citation(), for what the rule's last `script` condition found. Returns whether
 * the rule reported anything. */
bool page_report_script(Page *page, Finding finding, Node *node, Slice value);

/* Like page_report_value() and page_report(), with a detail to say in brackets. */
bool page_report_value_detail(Page *page, Finding finding, Node *node, Slice value, Slice detail);

static inline bool page_report_detail(Page *page, Finding finding, Node *node, Slice detail) {
    return page_report_value_detail(page, finding, node, SLICE(""), detail);
}

/* Like page_report(), for a finding that has a place but no node. */
bool page_report_at(Page *page, Finding finding, uint32_t offset);

static inline bool page_is(const Page *page, Name element, ElementSet set) {
    return name_set_has(&page->book->element_sets[set], element);
}

/* Whether the attribute is an event handler, such as onclick. KNOWN_NAMES lists no handler. */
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
bool page_can_nest(const Page *page, Name parent, Name child);

/* The html element's child of that name, or NULL. */
static inline Node *page_part(const Page *page, Name name) {
    return node_child(node_child(page->document, NAME_html), name);
}

/* The legal ID, in this target, for an anchor of that name. */
Slice page_anchor_id(const Page *page, Slice name);

/* Gives a new style element the type that XHTML 1 requires. */
void page_add_style_type(const Page *page, Node *style);

/* Gives a page that has only just been started what the read pass made of `original`. */
void page_copy_reading(Page *page, const Page *original);

/* Counts work, and fails when the page has needed too much; see LIMIT_WORK_BASE. `what` names the
 * work in the error message. */
void page_spend(Page *page, size_t steps, uint32_t offset, const char *what);

#endif
