/* The quirks of percentage heights and of the sizes of table cells. */
#include "look/style/quirks.h"

#include "base/buffer.h"

static Slice height_text(Arena *arena, Height height) {
    if (height.viewports == 0)
        return css_quantity(arena, height.pixels, "px");
    Slice share = css_quantity(arena, height.viewports * 100, "vh");
    return height.pixels == 0 ? share
                              : ARENA_FORMAT(arena, "calc(%s - %s)", share.at,
                                             css_quantity(arena, -height.pixels, "px").at);
}

/* In quirks mode the body is as tall as the window, less this space. */
static float space_around(const Box *box) {
    return box_pixels(box, CSS_MARGIN + SIDE_TOP, 0) + box_edge(box, SIDE_TOP) +
           box_pixels(box, CSS_MARGIN + SIDE_BOTTOM, 0) + box_edge(box, SIDE_BOTTOM);
}

/* In quirks mode a percentage refers to the nearest ancestor that has a height, or to the window.
 */
void emulate_percent_height(Box *box) {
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
            find_override(box, FINDING_QUIRKY_HEIGHT, CSS_HEIGHT,
                          height_text(box->page->arena, *base));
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

/* In quirks mode a cell's height includes its padding and border, but its width does not. So
 * `box-sizing` helps only if the cell has no width. */
static void emulate_cell_height(Page *page, const Box *cell) {
    float height = box_pixels(cell, CSS_HEIGHT, 0);
    float edges = box_edge(cell, SIDE_TOP) + box_edge(cell, SIDE_BOTTOM);
    if (height <= 0 || edges <= 0 || is_set(&cell->css, CSS_BOX_SIZING))
        return;
    if (box_pixels(cell, CSS_WIDTH, 0) <= 0)
        page_report(page, FINDING_CELL_HEIGHT, cell->element);
    else
        find_override(cell, FINDING_QUIRKY_HEIGHT, CSS_HEIGHT,
                      css_quantity(page->arena, height - edges, "px"));
}

typedef enum { CONTENT_BREAK, CONTENT_SPACE, CONTENT_WORD, CONTENT_IMAGE } InlineContent;

typedef struct {
    InlineContent last;
    bool touches, has_gap;
} WrapPoints;

static void add_content(WrapPoints *points, InlineContent next) {
    if (next == CONTENT_WORD || next == CONTENT_IMAGE) {
        points->has_gap |= points->last == CONTENT_SPACE;
        points->touches |= points->last == CONTENT_IMAGE ||
                           (points->last == CONTENT_WORD && next == CONTENT_IMAGE);
    }
    if (next != CONTENT_SPACE || points->last != CONTENT_BREAK)
        points->last = next;
}

/* Whether the cell's lines can wrap beside an image, as in <img><img>, and at no space. */
static bool only_wraps_at_images(const Page *page, const Node *cell) {
    WrapPoints points = {CONTENT_BREAK, false, false};
    for (const Node *node = cell->first; node && !points.has_gap;
         node = node_following(node, cell)) {
        if (page_is_block(page, node->name))
            return false;
        if (node->name == NAME_br)
            add_content(&points, CONTENT_BREAK);
        else if (page_is(page, node->name, SET_VOID_INLINE))
            add_content(&points, node->name == NAME_img ? CONTENT_IMAGE : CONTENT_WORD);
        else if (node->name == NAME_TEXT && node->parent->name != NAME_script)
            for (size_t i = 0; i < node->text.length && !points.has_gap; i++)
                add_content(&points, is_space(node->text.at[i]) ? CONTENT_SPACE : CONTENT_WORD);
    }
    return points.touches && !points.has_gap;
}

void emulate_cell_size(Box *cell) {
    Page *page = cell->page;
    emulate_cell_height(page, cell);
    float width = box_pixels(cell, CSS_WIDTH, 0);
    if (width > 0 && has_keyword(&cell->css, CSS_WHITE_SPACE, IS(NOWRAP)) &&
        !is_authors(&cell->css, CSS_WHITE_SPACE))
        page_report_value(page, FINDING_NOWRAP_WIDTH, cell->element,
                          css_quantity(page->arena, width, "px"));
    bool has_width = is_set(&cell->css, CSS_WIDTH) && cell->css.values[CSS_WIDTH].number > 0;
    if (!has_width && cell->look.wraps && only_wraps_at_images(page, cell->element))
        cell->look.wraps = !page_report(page, FINDING_IMAGES_IN_A_ROW, cell->element);
}
