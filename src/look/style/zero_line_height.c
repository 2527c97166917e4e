/* Gives a box `line-height: 0`, and puts its own text into spans that have the old line height.
 * That is exact, but text that the author adds to the box later has no line height. */
#include "look/style/lines.h"

#include "base/bounds.h"
#include "look/style/quirks.h"
#include "repair/page/tree_edit.h"

static bool needs_span(const Page *page, const Node *node) {
    if (!(node->flags & NODE_GIVES_STRUT))
        return false;
    if (node->name == NAME_br || (node->name == NAME_TEXT && !(node->flags & NODE_BLANK)))
        return true;
    return !page_is(page, node->parent->name, SET_NO_PHRASES) &&
           (node->name == NAME_TEXT || !(node->flags & NODE_OUTSIDE_SPAN));
}

/* Where a line wraps, the space belongs to the line before, so the span must start after it. */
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
    return !node_is_element(node) || page_can_nest(page, NAME_span, node->name);
}

/* Wraps the children that give a strut in as few spans as it can. Returns whether it made any. */
static bool wrap_struts(Page *page, Node *parent) {
    bool has_span = false;
    for (Node *first = parent->first; first; first = first->next) {
        if (!needs_span(page, first) || !fits_in_span(page, first))
            continue;
        Node *last = first;
        for (Node *node = first; node && fits_in_span(page, node); node = node->next) {
            if (node != first && node->flags & NODE_WRAPS)
                break;
            if (needs_span(page, node))
                last = node;
            if (node->flags & NODE_OUTSIDE_SPAN)
                break;
        }
        if (first->flags & NODE_WRAPS)
            split_leading_space(page, first);
        Node *span = node_new(page->arena, NAME_span, first->offset);
        span->flags = NODE_IMPLIED;
        bool is_wrapped = tree_edit_wrap(page, span, first, last);
        has_span |= is_wrapped;
        first = is_wrapped ? span : last;
    }
    return has_span;
}

/* The children get the old line height back, but in quirks mode a table did not inherit it. */
static void reset_tables(Page *page, const InlineBox *box) {
    if (box->line_height.unit == UNIT_KEYWORD || !(page->facts & PAGE_QUIRKS))
        return;
    for (Node *child = box->element->first; child; child = child->next)
        if (child->name == NAME_table)
            page_report(page, FINDING_TABLE_IN_LOW_LINES, child);
}

void zero_line_height(const LineContext *context, const InlineBox *box) {
    Page *page = context->page;
    LineHeight old = box->line_height;
    Slice height = old.unit == UNIT_KEYWORD
                       ? SLICE("normal")
                       : css_quantity(page->arena, old.number, old.unit == UNIT_PX ? "px" : "");
    Finding finding =
        context->is_item && !box->parent ? FINDING_LOW_LINE_IN_ITEM : FINDING_LOW_LINE;
    if (context->deepest >= LIMIT_OUTPUT_DEPTH ||
        !page_report_value(page, finding, box->element, height))
        return;
    if (box->has_own_height)
        page_report(page, FINDING_OWN_LINE_HEIGHT, box->element);
    reset_tables(page, box);

    /* No new span may go around another, so that the tree gets at most one level deeper. */
    if (wrap_struts(page, box->element))
        for (; box->parent; box = box->parent)
            box->element->flags |= NODE_OUTSIDE_SPAN;
}
