/* What the page's author wrote beside its markup: sheets and scripts, in the page or linked to. */
#ifndef ASSETS_ASSETS_H
#define ASSETS_ASSETS_H

#include "look/assets/match.h"
#include "look/assets/mend_sheet.h"
#include "look/site/site.h"
#include "repair/page/page.h"

/* A copy of an element as it was read, in a tree of such copies that no repair touches. */
typedef struct Origin {
    Node node;
    const Match *matches; /* The selectors that selected it, in the order of their rules. */
    size_t match_count;
    Node *result; /* The element that it became, once `follow` has come to that. */
} Origin;

/* One use of a sheet, at its place in the cascade. */
typedef struct {
    const StyleSheet *css;
    const SiteFile *file; /* NULL for a style element's own rules. */
    Node *element;        /* The style or link that brings it. */
    Slice folder;         /* What a relative address in it needs in front, to work from the page. */
    const CssGroup *group; /* The conditions of the imports that lead to it. */
    bool is_conditional;
    uint32_t first_order;
} AuthorSheet;

/* A rule that has selected something, or is the page's own. */
typedef struct {
    const StyleRule *css;
    const AuthorSheet *sheet;
    Slice declarations; /* With what only quirks mode accepted spelt out. */
    const Settings *settings;
    bool is_conditional; /* By a group around it, or by the way that its sheet is brought. */
    bool is_widened;     /* Its sheet is mended, and a browser will get to the copy after it. */
} AuthorRule;

typedef struct {
    const char *file; /* NULL for those in the page. */
    const ScriptUses *uses;
} AuthorScript;

typedef struct {
    Page *page;
    unsoup_site *site; /* Or NULL. */
    SheetTarget sheet_target;
    Slice base; /* The address of its base element, if any. */
    size_t image_count, file_count, linked_bytes;
    Node *source_tree; /* Of Origins; NULL if the page has no sheets. */

    VECTOR(AuthorScript) scripts;
    ScriptUses own_uses;
    Node *unread_script; /* The first. */
    Node *link_writer;   /* The first that has a link's start tag in a string. */

    VECTOR(AuthorSheet) sheets;
    Node *unread_sheet; /* The first element that links to one or imports one. */
    Slice unread_address;
    bool has_layers;
    uint32_t rule_count;
    AuthorRule **rules; /* By order; see assets_rule(). */
    Matcher matcher;    /* For the source tree. */
} Assets;

/* assets.c */
/* Before any repair: reads the scripts, and copies the tree. */
Assets *assets_start(Page *page, unsoup_site *site, SheetTarget sheet_target);
/* After conforming: reads the sheets, and matches them with the copy. */
void assets_read(Assets *assets);
const AuthorRule *assets_rule(Assets *assets, uint32_t order);
/* Replaces `matches` by those of all the sheets, in the order of their rules. Returns the keys of
 * the element and its ancestors. */
KeyFilter assets_match(const Assets *assets, Matcher *matcher, const Node *element,
                       KeyFilter ancestors, Matches *matches);
/* The steps that one pass over the page's selectors may take. */
size_t assets_match_budget(const Assets *assets);
/* Spells out the units and colours that quirks mode did without. */
Slice mend_declarations(Page *page, Node *node, Slice declarations);

/* Nothing that was added has one. */
static inline const Origin *origin_of(const Node *element) {
    return element->flags & NODE_IMPLIED ? NULL : element->origin;
}

/* links.c */
/* Says why a file is not read, and returns NULL. */
const SiteFile *note_unread(Page *page, Node *element, Slice address, const char *problem);
/* NULL for a file that cannot be read. `from` is the sheet that imports it, or NULL. */
const SiteFile *assets_fetch(Assets *assets, Node *element, const SiteFile *from, Slice address,
                             FileKind kind);

/* Whether a relative link leads to a file that is converted too. Where that cannot be known, the
 * answer is `has_page_name`. */
bool assets_links_to_converted(const Assets *assets, Slice address, bool has_page_name);

/* All zeros, with no note, where it cannot be known. */
ImageSize assets_image_size(Assets *assets, const Node *image);

/* sheets.c */
void gather_sheets(Assets *assets);

/* scripts.c */
void gather_scripts(Assets *assets);
/* A link that a script writes counts as one to a sheet that was not read. */
void notice_written_sheet(Assets *assets);

/* The first script that uses the name, and where; `words.at` is NULL if none does. */
Citation script_using(const Assets *assets, UseKind kind, Slice name);

#endif
