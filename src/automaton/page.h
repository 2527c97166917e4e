/* One page on its way through the stages. */
#ifndef AUTOMATON_PAGE_H
#define AUTOMATON_PAGE_H

#include "decode/decode.h"
#include "rules/findings.h"
#include "style/sheet.h"

/* What rules can ask about with `if page ...`. */
enum {
    PAGE_QUIRKS = 1 << 0,        /* A browser shows the source in quirks mode. */
    PAGE_LINE_QUIRKS = 1 << 1,   /* Its lines have no minimum height, and the result's would. */
    PAGE_STYLED = 1 << 2,        /* It has CSS of its own: a sheet, or a style attribute. */
    PAGE_OUTSIDE_SHEET = 1 << 3, /* It links to a sheet. */
    PAGE_SCRIPTED = 1 << 4,
    PAGE_FRAGMENT = 1 << 5
};

typedef struct Page {
    Arena *arena;
    Names names;
    Journal journal;
    Source source;
    unsigned facts;
    Node *document;
    Sheet sheet;

    /* IDs that the conform pass took from their elements. To the new ID, as a Slice; and, for an
     * ID that stood on several elements, to the Style whose class the later ones have instead. */
    Map renamed_ids, repeated_ids;
} Page;

/* Runs the rule for a finding about a node, which is in state `node->source_name`. `value` is what
 * the rule's CSS gets as $value. Returns false when no rule applies or it is turned off; the
 * caller must then change nothing. */
bool page_find(Page *page, Finding finding, Node *node, Slice value);

/* Counts steps against the page's allowance; see LIMIT_WORK_BASE. `what` names them. */
void page_spend(Page *page, size_t steps, uint32_t offset, const char *what);

#endif
