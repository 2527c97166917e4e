#include "look/style/style.h"

#include "base/bounds.h"
#include "look/style/emit.h"
#include "look/style/margins.h"
#include "look/style/prefix.h"
#include "look/style/quirks.h"
#include "look/style/reshaped.h"
#include "look/style/struts.h"
#include "repair/page/tree_edit.h"

/* One walk of the tree serves every part of the stage. */
typedef struct {
    bool has_quirks, has_line_quirks;
    Page *page;
    Map prefixes;
    VECTOR(Node *) blocks; /* Those that get a tag from us, inner ones first. */
    Cascade cascade;
    Quirks quirks;
    Margins margins;
    Struts struts;
} Walk;

/* Returns whether a line is open after the element. */
static bool visit(Walk *walk, const Box *parent, Node *element, bool line_is_open);

static void visit_children(Walk *walk, const Box *box) {
    bool line_is_open = false;
    for (Node *child = box->element->first; child; child = child->next) {
        if (node_is_element(child) && box->depth <= LIMIT_OUTPUT_DEPTH) {
            mend_wrapper(&walk->cascade, box, child, line_is_open);
            line_is_open = visit(walk, box, child, line_is_open);
        } else if (child->name == NAME_TEXT && box->kind != BOX_NONE) {
            if (walk->has_quirks)
                margins_text(&walk->margins, box, child);
            if (walk->has_line_quirks)
                struts_text(&walk->struts, box, child);
        }
    }
}

static bool visit(Walk *walk, const Box *parent, Node *element, bool line_is_open) {
    Box box;
    Flow flow;
    LineContext lines;
    box.parent = parent;
    box.element = element;
    prefixes_note(walk->page->arena, &walk->prefixes, node_value(element, NAME_class));
    cascade_compute(&walk->cascade, element, &box.css);
    box_compute(&box, walk->has_quirks);
    if (element->flags & NODE_PIECE)
        mend_piece(walk->page, &box);
    if (element->flags & (NODE_CUT_ABOVE | NODE_CUT_BELOW))
        mend_cut(walk->page, &box);
    bool has_quirks = walk->has_quirks && box.kind != BOX_NONE;
    if (has_quirks) {
        quirks_open(&walk->quirks, &box);
        margins_open(&walk->margins, &box, &flow);
    }
    if (walk->has_quirks && element->name == NAME_script)
        margins_script(&walk->margins, &box);
    if (walk->has_line_quirks)
        struts_open(&walk->struts, &box, &lines);

    visit_children(walk, &box);

    if (walk->has_line_quirks)
        struts_close(&walk->struts, &box, &lines);
    if (has_quirks)
        margins_close(&walk->margins, &box, &flow);
    if (!(element->flags & NODE_HAS_END_TAG) && !walk->struts.has_unknown_css &&
        has_idle_edges(&box))
        VECTOR_PUSH(walk->page->arena, walk->blocks, element);

    return box.kind == BOX_NONE || box.kind == BOX_APART ? line_is_open : !surely_ends_lines(&box);
}

const Cascade *style_page(Assets *assets) {
    Page *page = assets->page;
    bool has_unknown_css =
        assets->unread_sheet || (assets->rule_count && !assets->matcher.steps_left);
    Walk *walk = arena_alloc(page->arena, sizeof *walk);
    *walk =
        (Walk){.has_quirks = page->facts & PAGE_QUIRKS,
               .has_line_quirks = page->facts & PAGE_LINE_QUIRKS,
               .page = page,
               .cascade = {.assets = assets, .needs_layer = has_unknown_css || assets->has_layers},
               .quirks = {.page = page, .has_unknown_css = has_unknown_css},
               .margins = {.page = page},
               .struts = {.page = page, .assets = assets, .has_unknown_css = has_unknown_css}};
    Box top;
    box_start(&top, page);
    visit_children(walk, &top);
    for (size_t i = 0; i < walk->struts.spare_breaks.count; i++)
        tree_edit_remove(page, walk->struts.spare_breaks.items[i]);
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
        emit_sheet(cascade);
}
