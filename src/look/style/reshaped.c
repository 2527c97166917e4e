#include "look/style/reshaped.h"

#include "repair/page/tree_edit.h"

static const struct {
    Property property;
    const char *name;
} INHERITED[] = {{CSS_COLOR, "color"},
                 {CSS_FONT_SIZE, "font-size"},
                 {CSS_FONT_FAMILY, "font-family"},
                 {CSS_FONT_WEIGHT, "font-weight"},
                 {CSS_FONT_STYLE, "font-style"}};

void mend_piece(Page *page, const Box *piece) {
    const uint32_t reset_by_table = ~PROPERTY_BIT(CSS_FONT_FAMILY);
    uint32_t set_inside = 0;

    /* An ancestor that starts later in the source was inside the element. */
    for (const Box *box = piece->parent;
         box->parent &&
         (box->element->flags & NODE_IMPLIED || box->element->offset > piece->element->offset);
         box = box->parent) {
        set_inside |= box->css.set;
        if (box->element->name == NAME_table && page->facts & PAGE_QUIRKS)
            set_inside |= reset_by_table;
    }
    for (size_t i = 0; i < COUNT_OF(INHERITED); i++)
        if (set_inside & piece->css.set & PROPERTY_BIT(INHERITED[i].property))
            page_find_with(page, FINDING_PIECE_OVERRIDES, piece->element,
                           slice_of(INHERITED[i].name));
}

bool surely_ends_lines(const Box *box) {
    return box->kind >= BOX_BLOCK &&
           !(box->css.at_times &
             (PROPERTY_BIT(CSS_DISPLAY) | PROPERTY_BIT(CSS_FLOAT) | PROPERTY_BIT(CSS_POSITION)));
}

static bool is_plain_container(const Box *box) {
    return box->kind != BOX_INLINE && !(box->css.at_times & PROPERTY_BIT(CSS_DISPLAY)) &&
           !has_keyword(&box->css, CSS_DISPLAY,
                        IS(FLEX) | IS(INLINE_FLEX) | IS(GRID) | IS(TABLE) | IS(TABLE_ROW) |
                            IS(OTHER));
}

static bool ends_lines(Cascade *cascade, const Box *parent, Node *element) {
    Box box;
    box.parent = parent;
    box.element = element;
    cascade_compute(cascade, element, &box.css);
    box_compute(&box, false);
    return surely_ends_lines(&box);
}

void mend_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open) {
    if (child->name != NAME_div || !(child->flags & NODE_IMPLIED))
        return;
    Node *next = child->next;
    while (next && (!node_is_element(next) || next->name == NAME_script))
        next = next->next;
    if (line_is_open || !is_plain_container(parent) || (next && !ends_lines(cascade, parent, next)))
        page_find(cascade->assets->page, FINDING_WRAPPER_BREAKS_LINE, child);
}

void mend_cut(Page *page, const Box *piece) {
    if (piece->element->flags & NODE_CUT_ABOVE)
        page_find(page, FINDING_CUT_ABOVE, piece->element);
    if (piece->element->flags & NODE_CUT_BELOW)
        page_find(page, FINDING_CUT_BELOW, piece->element);
}

bool has_idle_edges(const Box *box) {
    return surely_ends_lines(box) && !box->look.keeps_lines && !box->parent->look.keeps_lines &&
           box->element->name != NAME_body && box->element->name != NAME_html &&
           !(box->css.at_times & PROPERTY_BIT(CSS_WHITE_SPACE));
}

/* Makes the white space at one end of a text a node of its own. NULL if there is none. */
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

/* It looks inside the inline elements whose end tags are ours too. */
static Node *last_text(const Page *page, const Node *block) {
    Node *last = node_last(block);
    while (last && last->first && !(last->flags & NODE_HAS_END_TAG) &&
           (page_is(page, last->source_name, SET_UNDECORATED) || last->name == NAME_a) &&
           page_default_display(page, last->name) == KEYWORD_OTHER)
        last = node_last(last);
    return last;
}

static bool move_space(Page *page, Node *block, Node *space, Node *next) {
    return space && tree_edit_can_insert(page, block->parent, space, next) &&
           page_find(page, FINDING_SPACE_AT_EDGE, block) &&
           tree_edit_insert(page, block->parent, space, next);
}

void move_space_out(Page *page, Node *block) {
    while (move_space(page, block, split_space(page, last_text(page, block), true), block->next))
        continue;
    while (block->flags & NODE_IMPLIED &&
           move_space(page, block, split_space(page, block->first, false), block))
        continue;
}
