/* Takes the struts off the boxes that are too tall for some line, and gives them back to the lines
 * that had them. It is exact, but text that is added to such a box has no line height. */
#include "look/style/struts.h"

#include "base/bounds.h"
#include "look/style/quirks.h"
#include "repair/page/tree_edit.h"

static bool needs_span(const Page *page, const Node *node) {
    if (!(node->flags & NODE_GIVES_STRUT))
        return false;
    if (node->name == NAME_br || (node->name == NAME_TEXT && !(node->flags & NODE_BLANK)))
        return true;
    return !page_is(page, node->parent->name, SET_NO_PHRASES) &&
           (node->name == NAME_TEXT || !(node->flags & NODE_APART));
}

/* The space stays on the line before, and a span must not start there. */
static void split_leading_space(Page *page, Node *text) {
    Slice words = slice_trim_start(text->text);
    if (*text->text.at == '\n')
        words = slice_from(text->text, 1);
    if (words.length != text->text.length)
        tree_edit_insert(
            page, text->parent,
            node_new_text(page->arena, slice_between(text->text.at, words.at), text->offset), text);
    text->text = words;
}

static bool fits_in_span(const Page *page, const Node *node) {
    return !node_is_element(node) || page_nests(page, NAME_span, node->name);
}

/* One span takes in as much as it can, so that there are few. Returns whether there is any. */
static bool wrap_struts(Struts *struts, Node *parent) {
    bool has_span = false;
    for (Node *first = parent->first; first; first = first->next) {
        if (!needs_span(struts->page, first) || !fits_in_span(struts->page, first))
            continue;
        Node *last = first;
        for (Node *node = first; node && fits_in_span(struts->page, node); node = node->next) {
            if (node != first && node->flags & NODE_WRAPS)
                break;
            if (needs_span(struts->page, node))
                last = node;
            if (node->flags & NODE_APART)
                break;
        }
        if (first->flags & NODE_WRAPS)
            split_leading_space(struts->page, first);
        Node *span = node_new(struts->page->arena, NAME_span, first->offset);
        span->flags = NODE_IMPLIED;
        bool is_wrapped = tree_edit_wrap(struts->page, span, first, last);
        has_span |= is_wrapped;
        first = is_wrapped ? span : last;
    }
    return has_span;
}

static Slice line_height_text(Arena *arena, LineHeight height) {
    if (height.unit == UNIT_KEYWORD)
        return SLICE("normal");
    Buffer text = {.arena = arena};
    add_quantity(&text, height.number, height.unit == UNIT_PX ? "px" : "");
    return buffer_text(&text);
}

/* The line height that a box gives back to its children is not for a table in quirks mode. */
static void shield_tables(Page *page, const Inline *box) {
    if (box->line_height.unit == UNIT_KEYWORD || !(page->facts & PAGE_QUIRKS))
        return;
    for (Node *child = box->element->first; child; child = child->next)
        if (child->name == NAME_table)
            page_find(page, FINDING_TABLE_IN_LOW_LINES, child);
}

static void lower(Struts *struts, const LineContext *context, size_t index) {
    Page *page = struts->page;
    const Inline *box = inline_at(struts, index);
    bool is_item = context->is_item && index == context->root;
    if (!page_find_with(page, is_item ? FINDING_LOW_LINE_IN_ITEM : FINDING_LOW_LINE, box->element,
                        line_height_text(page->arena, box->line_height)))
        return;
    if (box->has_own_height)
        page_find(page, FINDING_OWN_LINE_HEIGHT, box->element);
    shield_tables(page, box);

    /* No span goes around another, so the tree gets one level deeper at most. */
    if (wrap_struts(struts, box->element))
        for (; index != context->root; index = inline_at(struts, index)->parent)
            inline_at(struts, index)->element->flags |= NODE_APART;
}

void tighten_lines(Struts *struts, const LineContext *context) {
    for (size_t index = struts->inlines.count; index-- > context->root;)
        if (inline_at(struts, index)->is_too_tall && context->deepest < LIMIT_OUTPUT_DEPTH)
            lower(struts, context, index);
}
