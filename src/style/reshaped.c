#include "style/reshaped.h"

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
        page_find(cascade->author->page, FINDING_WRAPPER_BREAKS_LINE, child);
}
