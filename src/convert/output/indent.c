/* --indent: puts each block on its own line. White space beside a block is invisible, unless CSS
 * changes the block's `display` or `white-space`. */
#include "convert/output/write.h"

#include "base/bounds.h"
#include "repair/page/tree_edit.h"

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

static Node *skip_blanks(Node *node) {
    while (node && node->flags & NODE_BLANK)
        node = node->next;
    return node;
}

/* Removes the white space before `next`, which may be NULL for the end; says if there was any. */
static bool trim_gap(Page *page, Node *parent, Node *next) {
    bool had_space = false;
    Node *previous = NULL;
    while ((previous = next ? node_previous(next) : node_last(parent)) &&
           previous->flags & NODE_BLANK && tree_edit_remove(page, previous))
        had_space = true;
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

static bool keeps_space(const Indenter *indenter, const Node *node) {
    return page_is(indenter->page, node->name, SET_KEEPS_SPACE) || node->flags & NODE_FOREIGN ||
           spacing_of_element(&indenter->spacing, node) & SPACING_KEPT;
}

static Slice line_start(const Indenter *indenter, size_t level) {
    return (Slice){indenter->spaces.at, 1 + INDENT_WIDTH * (level < MAX_LEVEL ? level : MAX_LEVEL)};
}

/* Whether white space just inside the element's tags is always invisible. */
static bool hides_edge_space(const Indenter *indenter, const Node *element) {
    Name name = element->name;
    bool is_cell = page_is(indenter->page, name, SET_CELL);
    return !indenter->spacing.has_external_sheet &&
           (page_is_block(indenter->page, name) || is_cell || name == NAME_body) &&
           !(spacing_of_element(&indenter->spacing, element) & SPACING_AT_EDGES);
}

/* The writer may add a line to a script or style, so code always counts as several lines. */
static bool is_code(const Indenter *indenter, const Node *node) {
    return page_is(indenter->page, node->name, SET_CODE) && node->first;
}

/* White space at either end does not count. */
static bool has_several_lines(const Indenter *indenter, const Node *element) {
    bool has_content = false, has_break = false;
    for (const Node *node = element->first; node; node = node_following(node, element)) {
        bool is_text = node->name == NAME_TEXT;
        if (!is_text && (has_break || is_block(indenter, node) || is_code(indenter, node)))
            return true;
        has_content |= !is_text;
        for (size_t i = 0; is_text && i < node->text.length; i++) {
            if (has_break && !is_space(node->text.at[i]))
                return true;
            has_break |= has_content && node->text.at[i] == '\n';
            has_content |= !is_space(node->text.at[i]);
        }
    }
    return false;
}

/* Replaces the white space around each line break with the indentation. */
static void indent_text(const Indenter *indenter, Node *text, size_t level) {
    Buffer lines = {.arena = indenter->page->arena};
    Slice rest = text->text;
    for (const char *end; (end = memchr(rest.at, '\n', rest.length));) {
        buffer_add(&lines, slice_trim_end(slice_between(rest.at, end)));
        buffer_add(&lines, line_start(indenter, level));
        rest = slice_trim_start(slice_between(end, slice_end(rest)));
    }
    if (rest.at == text->text.at)
        return;
    buffer_add(&lines, rest);
    text->text = buffer_text(&lines);
}

/* Joins neighbouring text nodes, as a second conversion would see them. */
static void join_texts(Page *page, Node *text) {
    if (!text->next || text->next->name != NAME_TEXT)
        return;
    Buffer whole = {.arena = page->arena};
    buffer_add(&whole, text->text);
    for (; text->next && text->next->name == NAME_TEXT; tree_edit_remove(page, text->next)) {
        buffer_add(&whole, text->next->text);
        text->flags &= text->next->flags | (uint16_t)~NODE_BLANK;
    }
    text->text = buffer_text(&whole);
}

/* An external style sheet may make any block inline. Then we replace white space, but add none. */
static void indent_gaps(const Indenter *indenter, Node *parent, size_t level) {
    bool ignores_space = page_is(indenter->page, parent->name, SET_SPACE_BLIND);
    bool may_add = ignores_space || !indenter->spacing.has_external_sheet;
    bool can_trim = !ignores_space && hides_edge_space(indenter, parent);
    bool is_multiline = can_trim && has_several_lines(indenter, parent);
    if (can_trim && !is_multiline) {
        trim_gap(indenter->page, parent, NULL);
        trim_gap(indenter->page, parent, skip_blanks(parent->first));
        return;
    }
    bool follows_edge = is_multiline;
    for (Node *next = parent->first, *first = next;; next = next->next) {
        next = skip_blanks(next);
        bool is_edge = next ? ignores_space || is_block(indenter, next) : is_multiline;
        bool starts_file = parent->name == NAME_DOCUMENT && next == first;
        if ((is_edge || follows_edge) && !starts_file &&
            (trim_gap(indenter->page, parent, next) || may_add)) {
            Slice gap = line_start(indenter, next || level == 0 ? level : level - 1);
            tree_edit_insert_text(indenter->page, parent, gap, next);
        }
        if (!next)
            return;
        follows_edge = is_edge;
    }
}

static bool is_phrase(const Indenter *indenter, const Node *node) {
    for (const Node *child = node->first; child; child = child->next)
        if (is_block(indenter, child))
            return false;
    return page_can_nest(indenter->page, NAME_span, node->name) &&
           !page_is(indenter->page, node->name, SET_SPACE_BLIND);
}

/* `level` is the indentation of the element's content. Inline elements do not increase it. */
static void indent_element(const Indenter *indenter, Node *element, size_t level, size_t depth) {
    if (!element->first || depth > LIMIT_OUTPUT_DEPTH ||
        (node_is_element(element) && keeps_space(indenter, element)))
        return;
    for (Node *child = element->first; child; child = child->next) {
        if (child->name != NAME_TEXT) {
            indent_element(indenter, child, level + (is_phrase(indenter, child) ? 0 : 1),
                           depth + 1);
        } else if (!indenter->spacing.has_external_sheet) {
            join_texts(indenter->page, child);
            indent_text(indenter, child, level);
        }
    }
    indent_gaps(indenter, element, level);
}

void indent(Page *page) {
    Slice spaces = ARENA_FORMAT(page->arena, "\n%*s", INDENT_WIDTH * MAX_LEVEL, "");
    indent_element(&(Indenter){page, spacing_of_page(page), spaces}, page->document, 0, 0);
}
