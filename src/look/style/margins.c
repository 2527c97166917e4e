#include "look/style/margins.h"

static bool has_quirky_top(const Box *box) {
    return !(box->element->flags & NODE_IMPLIED) && !is_authors(&box->css, CSS_MARGIN + SIDE_TOP) &&
           page_is(box->page, box->element->source_name, SET_QUIRKY_TOP);
}

static bool is_flow_root(const Box *box) {
    return box->kind == BOX_CELL || box->element->name == NAME_body;
}

static bool is_block(const Box *box) {
    return box->kind == BOX_BLOCK || box->kind == BOX_ITEM;
}

static bool has_marker(const Box *box) {
    return box->kind == BOX_ITEM && !(box->element->flags & NODE_IMPLIED) && box->look.has_markers;
}

/* An empty form's margin is as quirky as the others, so it is given only if something follows. */
static void separate(Margins *margins, Flow *flow) {
    if (!flow)
        return;
    flow->contents++;
    flow->has_writer = false;
    while (margins->trailing.count > flow->first_trailing) {
        Margin margin = margins->trailing.items[--margins->trailing.count];
        if (margin.finding == FINDING_FORM_MARGIN)
            page_find(margins->page, margin.finding, margin.element);
    }
}

static void drop(Margins *margins, Margin margin, bool faces_writer) {
    if (margin.finding != FINDING_FORM_MARGIN)
        page_find_with(margins->page, margin.finding, margin.element,
                       faces_writer ? SLICE("script") : SLICE(""));
}

static void meet(Margins *margins, const Flow *flow, Node *element, Finding finding) {
    if (flow->contents == 0)
        drop(margins, (Margin){element, finding}, flow->has_writer);
    else
        VECTOR_PUSH(margins->page->arena, margins->trailing, (Margin){element, finding});
}

void margins_open(Margins *margins, Box *box, Flow *flow) {
    Flow *outer = box->look.flow;
    *flow = (Flow){.first_trailing = margins->trailing.count};
    if (is_flow_root(box)) {
        box->look.flow = flow;
        return;
    }
    if (!outer || (box->kind == BOX_INLINE && box->element->name != NAME_br))
        return;
    if (is_block(box) && has_quirky_top(box))
        meet(margins, outer, box->element, FINDING_MARGIN_AT_TOP);
    flow->contents = outer->contents;
    if (!is_block(box) || has_keyword(&box->css, CSS_OVERFLOW, IS(HIDDEN) | IS(AUTO) | IS(SCROLL)))
        box->look.flow = NULL;
    bool starts_with_marker = has_marker(box) && !box->look.in_list;
    if (box->kind != BOX_APART &&
        (!box->look.flow || starts_with_marker || box_edge(box, SIDE_TOP) > 0))
        separate(margins, outer);
}

void margins_text(Margins *margins, const Box *parent, const Node *text) {
    if (!(text->flags & NODE_BLANK) || parent->look.keeps_lines)
        separate(margins, parent->look.flow);
}

/* One that defines functions seldom writes where it stands. */
void margins_script(const Margins *margins, const Box *script) {
    Flow *flow = script->parent->look.flow;
    if (!flow || !(margins->page->facts & PAGE_WRITING) ||
        slice_find(node_text(margins->page->arena, script->element), SLICE("function")))
        return;
    flow->has_writer = true;
    flow->before_writer = margins->trailing.count;
}

static void close_root(Margins *margins, const Box *box, const Flow *flow) {
    if (box->kind != BOX_CELL)
        separate(margins, box->look.flow);
    for (size_t i = flow->first_trailing; i < margins->trailing.count; i++)
        drop(margins, margins->trailing.items[i], flow->has_writer && i < flow->before_writer);
    margins->trailing.count = flow->first_trailing;
}

/* Returns whether the block's own margins touch. */
static bool close_block(Margins *margins, const Box *box, const Flow *own) {
    Flow *flow = box->parent->look.flow;
    if (!flow || !is_block(box))
        return false;
    if (box_edge(box, SIDE_BOTTOM) > 0 || box_pixels(box, CSS_HEIGHT, 0) > 0 ||
        (has_marker(box) && flow->contents == own->contents))
        separate(margins, flow);
    bool is_empty = flow->contents == own->contents;
    bool is_quirky = page_is(box->page, box->element->source_name, SET_QUIRKY_BOTTOM) &&
                     !is_authors(&box->css, CSS_MARGIN + SIDE_BOTTOM);
    if (is_quirky || (is_empty && has_quirky_top(box)))
        meet(margins, flow, box->element, FINDING_MARGIN_AT_BOTTOM);
    return is_empty;
}

void margins_close(Margins *margins, const Box *box, const Flow *flow) {
    if (is_flow_root(box)) {
        close_root(margins, box, flow);
        return;
    }
    bool is_empty = close_block(margins, box, flow);
    if (box->element->source_name != NAME_form || is_set(&box->css, CSS_MARGIN + SIDE_BOTTOM))
        return;
    if (is_empty && !is_set(&box->css, CSS_MARGIN + SIDE_TOP))
        meet(margins, box->parent->look.flow, box->element, FINDING_FORM_MARGIN);
    else
        page_find(margins->page, FINDING_FORM_MARGIN, box->element);
}
