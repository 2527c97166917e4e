/* In quirks mode, default margins vanish at the top of the body and at the top and bottom of a
 * cell. So do the margins that collapse with them. A form has an extra margin below it. */
#include "look/style/quirks.h"

typedef struct {
    Node *element;
    Finding finding;
} Margin;

/* The normal flow of a body or cell: the boxes whose margins can collapse with each other. */
typedef struct Flow {
    size_t contents;         /* Counts the text, borders and so on that have separated margins. */
    VECTOR(Margin) trailing; /* The margins that no content has followed yet. */
    bool has_writer;         /* A script that may call document.write follows the last content. */
    size_t before_writer;    /* How many of the trailing margins are before that script. */
} Flow;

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

/* Content has come, so the trailing margins are not at the edge. The margin of an empty form would
 * vanish at the edge like the others, so we add it only now. */
static void separate(Page *page, Flow *flow) {
    if (!flow)
        return;
    flow->contents++;
    flow->has_writer = false;
    while (flow->trailing.count) {
        Margin margin = flow->trailing.items[--flow->trailing.count];
        if (margin.finding == FINDING_FORM_MARGIN)
            page_report(page, margin.finding, margin.element);
    }
}

static void drop(Page *page, Margin margin, bool is_beside_writer) {
    if (margin.finding != FINDING_FORM_MARGIN)
        page_report_value(page, margin.finding, margin.element,
                          is_beside_writer ? SLICE("script") : SLICE(""));
}

static void add_margin(Flow *flow, const Box *box, Finding finding) {
    if (flow->contents == 0)
        drop(box->page, (Margin){box->element, finding}, flow->has_writer);
    else
        VECTOR_PUSH(box->page->arena, flow->trailing, (Margin){box->element, finding});
}

/* A script that defines functions rarely calls document.write at this point of the page. */
static bool may_write(Page *page, const Node *script) {
    return page->facts & PAGE_WRITING &&
           !slice_find(node_text(page->arena, script), SLICE("function"));
}

/* Text that a script in the head writes becomes the start of the body. */
static bool head_may_write(Page *page) {
    const Node *head = page_part(page, NAME_head);
    for (const Node *child = head ? head->first : NULL; child; child = child->next)
        if (child->name == NAME_script && may_write(page, child) &&
            slice_find(node_text(page->arena, child), SLICE("document.write")))
            return true;
    return false;
}

void margins_open(Box *box) {
    Flow *outer = box->look.flow;
    if (is_flow_root(box)) {
        box->look.flow = ARENA_NEW(box->page->arena, Flow);
        box->look.flow->has_writer = box->element->name == NAME_body && head_may_write(box->page);
        return;
    }
    if (!outer || (box->kind == BOX_INLINE && box->element->name != NAME_br))
        return;
    if (is_block(box) && has_quirky_top(box))
        add_margin(outer, box, FINDING_MARGIN_AT_TOP);
    box->contents_before = outer->contents;
    if (!is_block(box) || has_keyword(&box->css, CSS_OVERFLOW, IS(HIDDEN) | IS(AUTO) | IS(SCROLL)))
        box->look.flow = NULL;
    bool starts_with_marker = has_marker(box) && !box->look.in_list;
    if (box->kind != BOX_OUT_OF_FLOW &&
        (!box->look.flow || starts_with_marker || box_edge(box, SIDE_TOP) > 0))
        separate(box->page, outer);
}

void margins_text(const Box *parent, const Node *text) {
    if (!(text->flags & NODE_BLANK) || parent->look.keeps_lines)
        separate(parent->page, parent->look.flow);
}

void margins_script(const Box *script) {
    Flow *flow = script->parent->look.flow;
    if (flow && may_write(script->page, script->element)) {
        flow->has_writer = true;
        flow->before_writer = flow->trailing.count;
    }
}

static void close_root(const Box *box, Flow *flow) {
    if (box->kind != BOX_CELL)
        separate(box->page, flow);
    for (size_t i = 0; i < flow->trailing.count; i++)
        drop(box->page, flow->trailing.items[i], flow->has_writer && i < flow->before_writer);
}

/* Returns whether the block is empty, so that its top and bottom margins collapse. */
static bool close_block(const Box *box) {
    Flow *flow = box->parent->look.flow;
    if (!flow || !is_block(box))
        return false;
    if (box_edge(box, SIDE_BOTTOM) > 0 || box_pixels(box, CSS_HEIGHT, 0) > 0 ||
        (has_marker(box) && flow->contents == box->contents_before))
        separate(box->page, flow);
    bool is_empty = flow->contents == box->contents_before;
    bool is_quirky = page_is(box->page, box->element->source_name, SET_QUIRKY_BOTTOM) &&
                     !is_authors(&box->css, CSS_MARGIN + SIDE_BOTTOM);
    if (is_quirky || (is_empty && has_quirky_top(box)))
        add_margin(flow, box, FINDING_MARGIN_AT_BOTTOM);
    return is_empty;
}

void margins_close(const Box *box) {
    if (is_flow_root(box)) {
        close_root(box, box->look.flow);
        return;
    }
    bool is_empty = close_block(box);
    if (box->element->source_name != NAME_form || is_set(&box->css, CSS_MARGIN + SIDE_BOTTOM))
        return;
    if (is_empty && !is_set(&box->css, CSS_MARGIN + SIDE_TOP))
        add_margin(box->parent->look.flow, box, FINDING_FORM_MARGIN);
    else
        page_report(box->page, FINDING_FORM_MARGIN, box->element);
}
