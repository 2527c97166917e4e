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

static bool ends_lines(Cascade *cascade, const Box *parent, Node *element) {
    Box box;
    box.parent = parent;
    box.element = element;
    cascade_enter(cascade, element, &box.css);
    author_leave(cascade->author, element);
    box_compute(&box, false);
    return box.kind >= BOX_BLOCK;
}

void mend_wrapper(Cascade *cascade, const Box *parent, Node *child, bool line_is_open) {
    if (child->name != NAME_div || !(child->flags & NODE_IMPLIED))
        return;
    Node *next = child->next;
    while (next && !node_is_element(next))
        next = next->next;
    if (line_is_open || (next && !ends_lines(cascade, parent, next)))
        page_find(cascade->author->page, FINDING_WRAPPER_BREAKS_LINE, child);
}
