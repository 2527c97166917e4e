/* The quirks of heights and of the sizes of cells. */
#include "look/style/quirks.h"

static void add_height(Buffer *out, Height height) {
    if (height.viewports == 0) {
        add_quantity(out, height.pixels, "px");
        return;
    }
    if (height.pixels == 0) {
        add_quantity(out, height.viewports * 100, "vh");
        return;
    }
    buffer_add_string(out, "calc(");
    add_quantity(out, height.viewports * 100, "vh - ");
    add_quantity(out, -height.pixels, "px)");
}

/* The body fills the window in quirks mode, but for its margins. */
static float space_around(const Box *box) {
    return box_pixels(box, CSS_MARGIN + SIDE_TOP, 0) + box_edge(box, SIDE_TOP) +
           box_pixels(box, CSS_MARGIN + SIDE_BOTTOM, 0) + box_edge(box, SIDE_BOTTOM);
}

/* In quirks mode a percentage looks past the ancestors that have no height of their own. */
void mend_percent_height(Page *page, Box *box) {
    Height *base = &box->look.percent_base;
    if (box->kind == BOX_INLINE ||
        (is_set(&box->css, CSS_HEIGHT) && !is_given(&box->css, CSS_HEIGHT)))
        return;
    if (box->kind == BOX_CELL || box->kind == BOX_ROWS ||
        has_keyword(&box->css, CSS_POSITION, IS(ABSOLUTE) | IS(FIXED))) {
        base->known = HEIGHT_UNKNOWN;
    } else if (has_unit(&box->css, CSS_HEIGHT, UNIT_PERCENT)) {
        float share = box->css.values[CSS_HEIGHT].number / 100;
        base->viewports *= share;
        base->pixels *= share;
        if (base->known == HEIGHT_IN_QUIRKS_MODE) {
            Buffer height = {.arena = page->arena};
            add_height(&height, *base);
            find_override(page, FINDING_QUIRKY_HEIGHT, box, CSS_HEIGHT, &height);
            base->known = HEIGHT_IN_ANY_MODE;
        }
    } else if (box_pixels(box, CSS_HEIGHT, -1) >= 0) {
        *base = (Height){0, box_pixels(box, CSS_HEIGHT, 0), HEIGHT_IN_ANY_MODE};
    } else if (base->known != HEIGHT_UNKNOWN) {
        base->known = HEIGHT_IN_QUIRKS_MODE;
        if (base->viewports != 0 && box->element->name == NAME_body)
            base->pixels -= space_around(box);
    }
}

/* In quirks mode a cell's height takes in its padding and border, and its width does not. */
static void mend_cell_height(Page *page, const Box *cell) {
    float height = box_pixels(cell, CSS_HEIGHT, 0);
    float edges = box_edge(cell, SIDE_TOP) + box_edge(cell, SIDE_BOTTOM);
    if (height <= 0 || edges <= 0 || is_set(&cell->css, CSS_BOX_SIZING))
        return;
    if (box_pixels(cell, CSS_WIDTH, 0) <= 0) {
        page_find(page, FINDING_CELL_HEIGHT, cell->element);
        return;
    }
    Buffer inner = {.arena = page->arena};
    add_quantity(&inner, height - edges, "px");
    find_override(page, FINDING_QUIRKY_HEIGHT, cell, CSS_HEIGHT, &inner);
}

typedef enum { MET_BREAK, MET_SPACE, MET_WORD, MET_IMAGE } Met;

typedef struct {
    Met last;
    bool touches, has_gap;
} Row;

static void meet(Row *row, Met next) {
    if (next == MET_WORD || next == MET_IMAGE) {
        row->has_gap |= row->last == MET_SPACE;
        row->touches |= row->last == MET_IMAGE || (row->last == MET_WORD && next == MET_IMAGE);
    }
    if (next != MET_SPACE || row->last != MET_BREAK)
        row->last = next;
}

/* Whether an image touches another or a word, in a cell whose lines can wrap nowhere else. */
static bool only_wraps_at_images(const Page *page, const Node *cell) {
    Row row = {MET_BREAK, false, false};
    for (const Node *node = cell->first; node && !row.has_gap; node = node_following(node, cell)) {
        if (page_is_block(page, node->name))
            return false;
        if (node->name == NAME_br)
            meet(&row, MET_BREAK);
        else if (node->name == NAME_img || node->name == NAME_input)
            meet(&row, node->name == NAME_img ? MET_IMAGE : MET_WORD);
        else if (node->name == NAME_TEXT && node->parent->name != NAME_script)
            for (size_t i = 0; i < node->text.length && !row.has_gap; i++)
                meet(&row, is_space(node->text.at[i]) ? MET_SPACE : MET_WORD);
    }
    return row.touches && !row.has_gap;
}

void mend_cell_size(Page *page, Box *cell) {
    mend_cell_height(page, cell);
    float width = box_pixels(cell, CSS_WIDTH, 0);
    if (width > 0 && has_keyword(&cell->css, CSS_WHITE_SPACE, IS(NOWRAP)) &&
        !is_authors(&cell->css, CSS_WHITE_SPACE)) {
        Buffer least = {.arena = page->arena};
        add_quantity(&least, width, "px");
        page_find_with(page, FINDING_NOWRAP_WIDTH, cell->element, buffer_text(&least));
    }
    bool has_width = is_set(&cell->css, CSS_WIDTH) && cell->css.values[CSS_WIDTH].number > 0;
    if (!has_width && cell->look.wraps && only_wraps_at_images(page, cell->element))
        cell->look.wraps = !page_find(page, FINDING_IMAGES_IN_A_ROW, cell->element);
}
