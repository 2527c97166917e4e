#include "look/style/side_effects.h"

#include "repair/page/tree_edit.h"

static const struct {
    Property property;
    const char *name;
} INHERITED[] = {{CSS_COLOR, "color"},
                 {CSS_FONT_SIZE, "font-size"},
                 {CSS_FONT_FAMILY, "font-family"},
                 {CSS_FONT_WEIGHT, "font-weight"},
                 {CSS_FONT_STYLE, "font-style"}};

void keep_inner_styles(const Box *moved) {
    Page *page = moved->page;
    const uint32_t reset_by_table = ~PROPERTY_BIT(CSS_FONT_FAMILY);
    uint32_t set_inside = 0;

    /* An ancestor that starts later in the source was inside this element before the move. */
    for (const Box *box = moved->parent;
         box->parent &&
         (box->element->flags & NODE_IMPLIED || box->element->offset > moved->element->offset);
         box = box->parent) {
        set_inside |= box->css.set;
        if (box->element->name == NAME_table && page->facts & PAGE_QUIRKS)
            set_inside |= reset_by_table;
    }
    for (size_t i = 0; i < COUNT_OF(INHERITED); i++)
        if (set_inside & moved->css.set & PROPERTY_BIT(INHERITED[i].property))
            page_report_value(page, FINDING_PIECE_OVERRIDES, moved->element,
                              slice_of(INHERITED[i].name));
}

bool is_always_block(const Box *box) {
    return box->kind >= BOX_BLOCK &&
           !(box->css.conditional &
             (PROPERTY_BIT(CSS_DISPLAY) | PROPERTY_BIT(CSS_FLOAT) | PROPERTY_BIT(CSS_POSITION)));
}

static bool is_plain_container(const Box *box) {
    return box->kind != BOX_INLINE && !(box->css.conditional & PROPERTY_BIT(CSS_DISPLAY)) &&
           !has_keyword(&box->css, CSS_DISPLAY,
                        IS(FLEX) | IS(INLINE_FLEX) | IS(GRID) | IS(TABLE) | IS(TABLE_ROW) |
                            IS(OTHER));
}

static bool ends_lines(Cascade *cascade, const Box *parent, Node *element) {
    Box box;
    box_compute(&box, cascade, parent, element);
    return is_always_block(&box);
}

static bool breaks_line(Cascade *cascade, const Box *parent, const Node *wrapper,
                        bool line_is_open) {
    Node *next = wrapper->next;
    while (next && (!node_is_element(next) || next->name == NAME_script))
        next = next->next;
    return line_is_open || (next && !ends_lines(cascade, parent, next));
}

/* Whether a child depends on the box of its old parent, as one with "height: 100%" does. So does a
 * list item that is not a block. */
static bool needs_old_parent(Cascade *cascade, const Box *parent, const Node *wrapper,
                             bool holds_items) {
    for (Node *child = wrapper->first; child; child = child->next) {
        if (!node_is_element(child))
            continue;
        Box box;
        box_compute(&box, cascade, parent, child);
        if ((holds_items && !is_always_block(&box)) ||
            (has_unit(&box.css, CSS_HEIGHT, UNIT_PERCENT) && !(box.page->facts & PAGE_QUIRKS)) ||
            (is_set(&box.css, CSS_POSITION) &&
             slice_ends_folded(box.css.values[CSS_POSITION].text, SLICE("sticky"))))
            return true;
    }
    return false;
}

static bool box_would_show(Cascade *cascade, const Box *parent, Node *wrapper, bool line_is_open) {
    bool holds_items = page_is(parent->page, wrapper->name, SET_NO_PHRASES);
    if (wrapper->name != NAME_div &&
        (parent->assets->has_unknown_css || !is_plain_container(parent) ||
         (!holds_items && breaks_line(cascade, parent, wrapper, line_is_open))))
        return true;
    return needs_old_parent(cascade, parent, wrapper, holds_items);
}

void check_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open) {
    Page *page = parent->page;
    if (!(child->flags & NODE_IMPLIED) || node_value(child, NAME_id).at)
        return;
    /* A rule that hides or positions the element wants it to have a box. */
    for (const StyleUse *use = child->styles; use; use = use->next)
        if (slice_find(use->style->css, SLICE("position:")) ||
            slice_is(use->style->css, "display: none"))
            return;
    bool lays_out_items =
        has_keyword(&parent->css, CSS_DISPLAY, IS(FLEX) | IS(INLINE_FLEX) | IS(GRID));
    if (child->name == NAME_div && (!is_plain_container(parent) || parent->css.has_content ||
                                    breaks_line(cascade, parent, child, line_is_open)))
        page_report(page, FINDING_WRAPPER_BREAKS_LINE, child);
    else if (child->name == NAME_object && lays_out_items)
        page_report(page, FINDING_OBJECT_HOLDS_ITEMS, child);
    else if (page_is_block(page, child->name)
                 ? page->facts & PAGE_STYLED && box_would_show(cascade, parent, child, line_is_open)
                 : child->name == NAME_span && lays_out_items)
        page_report(page, FINDING_WRAPPER_HAS_BOX, child);
}

bool ignores_edge_space(const Box *box) {
    return is_always_block(box) && !box->look.keeps_lines && !box->parent->look.keeps_lines &&
           !page_is(box->page, box->element->name, SET_OUTERMOST) &&
           !(box->css.conditional & PROPERTY_BIT(CSS_WHITE_SPACE));
}

/* Makes the white space at one end of a text a node of its own. Returns NULL if there is none. */
static Node *split_space(Page *page, Node *text, bool at_end) {
    if (!text || text->name != NAME_TEXT)
        return NULL;
    if (text->flags & NODE_BLANK)
        return text;
    Slice words = at_end ? slice_trim_end(text->text) : slice_trim_start(text->text);
    Slice space =
        at_end ? slice_from(text->text, words.length) : slice_between(text->text.at, words.at);
    Node *node = space.length ? node_new_text(page->arena, space, text->offset) : NULL;
    if (!node || !tree_edit_insert(page, text->parent, node, at_end ? text->next : text))
        return NULL;
    text->text = words;
    return node;
}

/* The block's last node. This looks inside inline elements that had no end tag either. */
static Node *last_text(const Page *page, const Node *block) {
    Node *last = node_last(block);
    while (last && last->first && !(last->flags & NODE_HAS_END_TAG) &&
           page_is(page, last->source_name, SET_TRIMMED_PHRASE) &&
           page_default_display(page, last->name) == KEYWORD_OTHER)
        last = node_last(last);
    return last;
}

static bool move_space(Page *page, Node *block, Node *space, Node *next) {
    return space && tree_edit_can_insert(page, block->parent, space, next) &&
           page_report(page, FINDING_SPACE_AT_EDGE, block) &&
           tree_edit_insert(page, block->parent, space, next);
}

void move_space_out(Page *page, Node *block) {
    while (move_space(page, block, split_space(page, last_text(page, block), true), block->next))
        continue;
    while (block->flags & NODE_IMPLIED &&
           move_space(page, block, split_space(page, block->first, false), block))
        continue;
}
