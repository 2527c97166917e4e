/* --indent: puts each block on a line of its own. White space beside a block does not show, unless
 * CSS makes it something other than a block, or has white space kept. */
#include "write/writer.h"

enum { INDENT_WIDTH = 2, MAX_LEVEL = 32 };

typedef struct {
    Page *page;
    Slice spaces;      /* A newline and the deepest indentation. */
    bool may_add;      /* No sheet can have made a block inline, so new white space is safe. */
    bool may_reindent; /* No sheet of the page's keeps white space. */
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

static bool keeps_space(Slice css) {
    for (const char *at = NULL;
         css.length && (at = slice_find_folded(css, SLICE("white-space")));) {
        css = slice_between(at + 1, slice_end(css));
        Slice declaration = slice_split(&css, ';');
        if (slice_find_folded(declaration, SLICE("pre")) ||
            slice_find_folded(declaration, SLICE("break-spaces")))
            return true;
    }
    return false;
}

static bool leaves_block_flow(Slice css) {
    const Slice plain_block = SLICE("display: block");
    if (slice_starts(css, plain_block))
        css = slice_from(css, plain_block.length);
    return slice_find_folded(css, SLICE("display")) || slice_find_folded(css, SLICE("float")) ||
           slice_find_folded(css, SLICE("position"));
}

static bool has_css(const Node *element, bool (*test)(Slice css)) {
    for (const StyleUse *use = element->styles; use; use = use->next)
        if (test(use->style->css))
            return true;
    return test(node_value(element, NAME_style));
}

static bool is_block(const Node *node) {
    static const Name names[] = {
        NAME_address, NAME_blockquote, NAME_center,   NAME_dd,   NAME_dir,   NAME_div,
        NAME_dl,      NAME_dt,         NAME_fieldset, NAME_form, NAME_h1,    NAME_h2,
        NAME_h3,      NAME_h4,         NAME_h5,       NAME_h6,   NAME_hr,    NAME_li,
        NAME_menu,    NAME_ol,         NAME_p,        NAME_pre,  NAME_table, NAME_ul};
    return node && is_among(node->name, names, COUNT_OF(names)) &&
           !has_css(node, leaves_block_flow) &&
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

static void indent_children(const Indenter *indenter, Node *parent, size_t level) {
    bool is_free = is_structure(parent);
    const Node *previous = NULL;
    for (Node *next = parent->first;; next = next->next) {
        while (next && next->flags & NODE_BLANK)
            next = next->next;
        bool is_edge = is_free ? previous || next : is_block(previous) || is_block(next);
        bool is_start = parent->name == NAME_DOCUMENT && !previous;
        if (is_edge && !is_start && (is_free || indenter->may_reindent) &&
            (trim_gap(parent, next) || is_free || indenter->may_add)) {
            size_t wanted = next || level == 0 ? level : level - 1;
            Slice gap = {indenter->spaces.at,
                         1 + INDENT_WIDTH * (wanted < MAX_LEVEL ? wanted : MAX_LEVEL)};
            node_insert(parent, node_new_text(indenter->page->arena, gap, NOWHERE), next);
        }
        if (!next)
            return;
        previous = next;
    }
}

static Indenter new_indenter(Page *page) {
    Buffer spaces = {.arena = page->arena};
    buffer_format(&spaces, "\n%*s", INDENT_WIDTH * MAX_LEVEL, "");
    Indenter indenter = {page, buffer_text(&spaces), !(page->facts & PAGE_OUTSIDE_SHEET), true};
    const Node *head = node_child(node_child(page->document, NAME_html), NAME_head);
    for (const Node *style = head ? head->first : NULL; style; style = style->next) {
        Slice css = style->name == NAME_style ? node_text(page->arena, style) : SLICE("");
        indenter.may_add = indenter.may_add && !leaves_block_flow(css);
        indenter.may_reindent = indenter.may_reindent && !keeps_space(css);
    }
    return indenter;
}

/* A node's `mark` is the level of its children. */
void indent(Page *page) {
    Indenter indenter = new_indenter(page);
    Node *root = page->document;
    root->mark = 0;
    for (Node *node = root; node;) {
        bool is_kept =
            node_is_element(node) &&
            (node->name == NAME_pre || node->flags & NODE_FOREIGN || has_css(node, keeps_space));
        if (node != root)
            node->mark = node->parent->mark + 1;
        if (node->first && !is_kept)
            indent_children(&indenter, node, node->mark);
        node = is_kept ? node_after(node, root) : node_following(node, root);
    }
}
