/* --indent: puts each block on a line of its own. White space beside a block does not show, unless
 * CSS makes it something other than a block, or has white space kept. */
#include "write/writer.h"

#include "write/spacing.h"

enum { INDENT_WIDTH = 2, MAX_LEVEL = 32 };

typedef struct {
    Page *page;
    Spacing spacing;
    Slice spaces; /* A newline and the deepest indentation. */
} Indenter;

static bool is_among(Name name, const Name *names, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (names[i] == name)
            return true;
    return false;
}

/* Whatever the page's CSS says, it is not meant to show the white space in these. */
static bool is_structure(const Node *node) {
    static const Name names[] = {NAME_html,   NAME_head,     NAME_table,   NAME_thead,
                                 NAME_tbody,  NAME_tfoot,    NAME_tr,      NAME_colgroup,
                                 NAME_select, NAME_optgroup, NAME_frameset};
    return is_among(node->name, names, COUNT_OF(names));
}

static bool is_block(const Indenter *indenter, const Node *node) {
    static const Name names[] = {
        NAME_address, NAME_blockquote, NAME_center,   NAME_dd,   NAME_dir,   NAME_div,
        NAME_dl,      NAME_dt,         NAME_fieldset, NAME_form, NAME_h1,    NAME_h2,
        NAME_h3,      NAME_h4,         NAME_h5,       NAME_h6,   NAME_hr,    NAME_li,
        NAME_menu,    NAME_ol,         NAME_p,        NAME_pre,  NAME_table, NAME_ul};
    return node && is_among(node->name, names, COUNT_OF(names)) &&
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
    while (previous && previous->name == NAME_TEXT && previous->text.length &&
           is_space(slice_end(previous->text)[-1])) {
        previous->text.length--;
        had_space = true;
    }
    if (next && next->name == NAME_TEXT && next->text.length && is_space(next->text.at[0])) {
        next->text = slice_trim_start(next->text);
        had_space = true;
    }
    return had_space;
}

/* An outside sheet may have made any block inline, so then white space is only ever replaced. */
static void indent_children(const Indenter *indenter, Node *parent, size_t level) {
    bool is_free = is_structure(parent);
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
    return node_is_element(node) && (node->name == NAME_pre || node->flags & NODE_FOREIGN ||
                                     spacing_of_element(&indenter->spacing, node) & SPACING_KEPT);
}

/* A node's `mark` is the level of its children. */
void indent(Page *page) {
    Buffer spaces = {.arena = page->arena};
    buffer_format(&spaces, "\n%*s", INDENT_WIDTH * MAX_LEVEL, "");
    Indenter indenter = {page, spacing_of_page(page), buffer_text(&spaces)};
    for (Node *node = page->document; node;) {
        bool is_entered = node->first && !keeps_space(&indenter, node);
        node->mark = node->parent ? node->parent->mark + 1 : 0;
        if (is_entered)
            indent_children(&indenter, node, node->mark);
        node = is_entered ? node_following(node, page->document) : node_after(node, page->document);
    }
}
