/* A page's style sheets and scripts, both those inside it and those that it links to. */
#ifndef ASSETS_ASSETS_H
#define ASSETS_ASSETS_H

#include "look/assets/precedence.h"
#include "look/assets/stand_in.h"
#include "look/site/site.h"
#include "repair/page/page.h"

/* A copy of an element as it was in the source. These copies form a tree that no repair changes. */
typedef struct SourceElement {
    Node node;
    const Match *matches; /* The selectors that matched it, in the order of their rules. */
    size_t match_count;
    KeyFilter keys; /* Of itself and its ancestors. compare.c adds those in the result. */
    Node *result;   /* The element that it became. css_rewrite/compare.c sets this. */
    bool is_changed, has_changed_child; /* css_rewrite/unsure_rules.c sets these. */
} SourceElement;

/* One use of a style sheet. A file that is linked twice has two. */
typedef struct {
    const StyleSheet *css;
    const SiteFile *file; /* NULL for a style element's own rules. */
    Node *element;        /* The style or link element that loads it. */
    Slice folder; /* What to put before a relative URL in it, to use that URL in the page. */
    const CssGroup *group; /* The conditions of the @import rules that lead to it. */
    bool is_conditional;
    uint32_t first_order;
} AuthorSheet;

/* A rule of the author's. It is made on first use, by assets_rule(). */
typedef struct {
    const StyleRule *css;
    const AuthorSheet *sheet;
    Slice declarations; /* After fix_quirky_values(). */
    const DeclaredValues *declared_values;
    bool is_conditional;  /* Because of @media or the like, or the `media` of its sheet. */
    bool has_mended_copy; /* Its sheet is mended, so a copy with stand-ins follows it if needed. */
} AuthorRule;

/* What we learn from the page's own CSS and scripts, whatever the target. Start one with zeros. */
typedef struct {
    WordIndex words; /* Of the scripts and event handlers in the page. */
    Map sheets;      /* By the Slice of their text. */
} CodeCache;

typedef struct {
    Page *page;
    CodeCache *cache;
    unsoup_site *site; /* Or NULL. */
    SheetTarget sheet_target;
    Slice base;           /* The URL in the page's base element, if any. */
    uint32_t base_offset; /* It does not apply to the elements before this place. */
    bool has_link_before_base;
    size_t image_count, file_count, linked_bytes;
    Node *source_tree; /* The tree of copies; NULL if the page has no sheets. */

    VECTOR(const SiteFile *) scripts; /* Without the libraries. */
    Node *unread_script;              /* The first script that could not be read. */
    Node *unread_own_script;          /* The first of those that belongs to the site. */
    Node *library;                    /* The first script such as jQuery. */
    Node *link_writer;                /* The first script that may write a link element. */

    VECTOR(AuthorSheet) sheets;
    Node *unread_sheet; /* The first element that loads a sheet that could not be read. */
    Slice unread_url;
    Slice sheet_title;    /* A sheet with another title than this is not active. */
    bool has_layers;      /* Or nested rules: any browser that knows those knows layers too. */
    bool has_unknown_css; /* A sheet was not read, or matching ran out of steps. */
    uint32_t rule_count;
    AuthorRule **rules; /* By order; see assets_rule(). */
    Matcher matcher;    /* For the source tree. */
} Assets;

/* assets.c */
/* Before any repair: reads the scripts, and copies the tree. `cache` may be NULL. */
Assets *assets_start(Page *page, unsoup_site *site, SheetTarget sheet_target, CodeCache *cache);
/* After the conform pass: reads the sheets, and matches them against the copy. */
void assets_read(Assets *assets);
const AuthorRule *assets_rule(Assets *assets, uint32_t order);
/* Fills `matches` from all the sheets, in the order of their rules. Returns the `ancestors` for the
 * element's children. */
KeyFilter assets_match(const Assets *assets, Matcher *matcher, const Node *element,
                       const KeyFilter *ancestors, Matches *matches);
/* The steps that one pass over the page's selectors may take. */
size_t assets_match_budget(const Assets *assets);
/* Adds the "px" and "#" that quirks mode did not need, as in "width: 100; color: f00". */
Slice fix_quirky_values(Page *page, Node *node, Slice declarations);

/* NULL for an element that we added. */
static inline const SourceElement *source_of(const Node *element) {
    return element->flags & NODE_IMPLIED ? NULL : element->source_element;
}

/* links.c */
/* Reports why a file is not read, and returns NULL. */
const SiteFile *note_unread(Page *page, Node *element, Slice url, const char *problem);
/* NULL for a file that cannot be read. `from` is the sheet that imports it, or NULL. */
const SiteFile *assets_fetch(Assets *assets, Node *element, const SiteFile *from, Slice url,
                             FileKind kind);

/* Whether a relative link leads to a file that is converted too. If we cannot know, this returns
 * `has_page_name`. */
bool assets_links_to_converted(const Assets *assets, Slice url, bool has_page_name);

/* Returns zeros, and reports nothing, if the size is unknown. */
ImageSize assets_image_size(Assets *assets, const Node *image);

/* sheets.c */
void gather_sheets(Assets *assets);
/* Sets `unread_sheet` and `unread_url`, unless they are set already. */
void note_unknown_sheet(Assets *assets, Node *element, Slice url);

/* scripts.c */
void gather_scripts(Assets *assets);

/* The first place where a script matches a pattern of word_index.h; `words.at` is NULL if there is
 * none. */
Citation script_matching(const Assets *assets, Slice pattern);

/* Likewise for the name of a class or attribute, in any spelling: data-user-id or userId. */
Citation script_naming(const Assets *assets, Slice name);

#endif
