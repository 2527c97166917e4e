/* --indent: puts each block on a line of its own. White space beside a block does not show, unless
 * CSS makes it something other than a block, or has white space kept. */
#include "write/write.h"

#include "base/bounds.h"
#include "write/spacing.h"

enum { INDENT_WIDTH = 2, MAX_LEVEL = 32 };

typedef struct {
    Page *page;
    Spacing spacing;
    Slice spaces; /* A newline and the deepest indentation. */
} Indenter;

static bool is_block(const Indenter *indenter, const Node *node) {
    return page_is_block(indenter->page, node->name) &&
           !(spacing_of_element(&indenter->spacing, node) & SPACING_NOT_BLOCK) &&
           !(node->name == NAME_table && node_value(node, NAME_align).at);
}

/* Removes the white space before `next`, which may be NULL for the end; says if there was any. */
static bool trim_gap(Node *parent, Node *next) {
    bool had_space = false;
    Node *previous = NULL;
    while ((previous = next ? node_previous(next) : node_last(parent)) &&
           previous->flags & NODE_BLANK) {
        node_detach(previous);
        had_space = true;
    }
    if (previous && previous->name == NAME_TEXT) {
        had_space |= slice_trim_end(previous->text).length < previous->text.length;
        previous->text = slice_trim_end(previous->text);
    }
    if (next && next->name == NAME_TEXT && next->text.length && is_space(next->text.at[0])) {
        next->text = slice_trim_start(next->text);
        had_space = true;
    }
    return had_space;
}

/* An outside sheet may have made any block inline, so then white space is only ever replaced. */
static void indent_children(const Indenter *indenter, Node *parent, size_t level) {
    bool is_free = page_is(indenter->page, parent->name, SET_SPACE_BLIND);
    bool may_add = is_free || !indenter->spacing.has_outside_sheet;
    bool follows_edge = false;
    for (Node *next = parent->first, *first = next;; next = next->next) {
        while (next && next->flags & NODE_BLANK)
            next = next->next;
        bool is_edge = next && (is_free || is_block(indenter, next));
        bool starts_file = parent->name == NAME_DOCUMENT && next == first;
        if ((is_edge || follows_edge) && !starts_file && (trim_gap(parent, next) || may_add)) {
            size_t wanted = next || level == 0 ? level : level - 1;
            Slice gap = {indenter->spaces.at,
                         1 + INDENT_WIDTH * (wanted < MAX_LEVEL ? wanted : MAX_LEVEL)};
            node_insert(parent, node_new_text(indenter->page->arena, gap, NOWHERE), next);
        }
        if (!next)
            return;
        follows_edge = is_edge;
    }
}

static bool keeps_space(const Indenter *indenter, const Node *node) {
    return node_is_element(node) &&
           (page_is(indenter->page, node->name, SET_PREFORMATTED) || node->flags & NODE_FOREIGN ||
            spacing_of_element(&indenter->spacing, node) & SPACING_KEPT);
}

static void indent_element(const Indenter *indenter, Node *element, size_t level) {
    if (!element->first || level > LIMIT_OUTPUT_DEPTH || keeps_space(indenter, element))
        return;
    indent_children(indenter, element, level);
    for (Node *child = element->first; child; child = child->next)
        indent_element(indenter, child, level + 1);
}

void indent(Page *page) {
    Buffer spaces = {.arena = page->arena};
    buffer_format(&spaces, "\n%*s", INDENT_WIDTH * MAX_LEVEL, "");
    indent_element(&(Indenter){page, spacing_of_page(page), buffer_text(&spaces)}, page->document,
                   0);
}
