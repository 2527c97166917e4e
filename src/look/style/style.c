#include "look/style/style.h"

#include "base/bounds.h"
#include "look/style/emit.h"
#include "look/style/lines.h"
#include "look/style/quirks.h"
#include "look/style/side_effects.h"
#include "repair/page/tree_edit.h"

/* The whole stage walks the tree only once. */
typedef struct {
    bool has_quirks, has_line_quirks;
    Page *page;
    Map prefixes;
    SpareBreaks spare_breaks;
    VECTOR(Node *) blocks; /* The blocks that get a tag from us, inner ones first. */
    Cascade cascade;
    Quirks quirks;
} Walk;

/* Returns whether the text after the element could continue on the same line. */
static bool visit(Walk *walk, const Box *parent, Node *element, bool line_is_open);

static void visit_children(Walk *walk, const Box *box) {
    bool line_is_open = false;
    for (Node *child = box->element->first; child; child = child->next) {
        if (node_is_element(child) && box->depth <= LIMIT_OUTPUT_DEPTH) {
            check_wrapper(&walk->cascade, box, child, line_is_open);
            line_is_open = visit(walk, box, child, line_is_open);
        } else if (child->name == NAME_TEXT && box->kind != BOX_NONE) {
            if (walk->has_quirks)
                margins_text(box, child);
            if (walk->has_line_quirks)
                lines_text(box, child);
        }
    }
}

static bool visit(Walk *walk, const Box *parent, Node *element, bool line_is_open) {
    Box box;
    LineContext lines;
    prefixes_note(walk->page->arena, &walk->prefixes, node_value(element, NAME_class));
    box_compute(&box, &walk->cascade, parent, element);
    if (element->flags & NODE_PIECE)
        keep_inner_styles(&box);
    if (element->flags & NODE_CUT_ABOVE)
        page_report(walk->page, FINDING_CUT_ABOVE, element);
    if (element->flags & NODE_CUT_BELOW)
        page_report(walk->page, FINDING_CUT_BELOW, element);
    bool has_quirks = walk->has_quirks && box.kind != BOX_NONE;
    if (has_quirks) {
        quirks_open(&walk->quirks, &box);
        margins_open(&box);
    }
    if (walk->has_quirks && element->name == NAME_script)
        margins_script(&box);
    if (walk->has_line_quirks)
        lines_open(&box, &lines);

    visit_children(walk, &box);

    if (walk->has_line_quirks)
        lines_close(&box, &lines, &walk->spare_breaks);
    if (has_quirks)
        margins_close(&box);
    if (!(element->flags & NODE_HAS_END_TAG) && !box.assets->has_unknown_css &&
        ignores_edge_space(&box))
        VECTOR_PUSH(walk->page->arena, walk->blocks, element);

    return box.kind == BOX_NONE || box.kind == BOX_OUT_OF_FLOW ? line_is_open
                                                               : !is_always_block(&box);
}

const Cascade *style_page(Assets *assets) {
    Page *page = assets->page;
    Walk *walk = arena_alloc(page->arena, sizeof *walk);
    *walk = (Walk){.has_quirks = page->facts & PAGE_QUIRKS,
                   .has_line_quirks = page->facts & PAGE_LINE_QUIRKS,
                   .page = page,
                   .cascade = {.assets = assets}};
    Box top;
    box_start(&top, assets);
    visit_children(walk, &top);
    for (size_t i = 0; i < walk->spare_breaks.count; i++)
        tree_edit_remove(page, walk->spare_breaks.items[i]);
    for (size_t i = 0; i < walk->blocks.count; i++)
        move_space_out(page, walk->blocks.items[i]);
    if (walk->has_quirks)
        quirks_finish(&walk->quirks, assets);
    page->generated_css.prefix = prefix_choose(assets, &walk->prefixes);
    return &walk->cascade;
}

void style_emit(const Cascade *cascade) {
    if (cascade->assets->page->facts & PAGE_FRAGMENT)
        emit_attributes(cascade->assets->page);
    else
        emit_style_element(cascade);
}
