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

void check_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open) {
    if (child->name != NAME_div || !(child->flags & NODE_IMPLIED))
        return;
    Node *next = child->next;
    while (next && (!node_is_element(next) || next->name == NAME_script))
        next = next->next;
    if (line_is_open || !is_plain_container(parent) || (next && !ends_lines(cascade, parent, next)))
        page_report(cascade->assets->page, FINDING_WRAPPER_BREAKS_LINE, child);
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
