#include "style/style.h"

#include "base/bounds.h"
#include "style/emit.h"
#include "style/follow.h"
#include "style/margins.h"
#include "style/quirks.h"
#include "style/reshaped.h"
#include "style/struts.h"

/* One walk of the tree serves every part of the stage. */
typedef struct {
    bool has_quirks, has_line_quirks;
    Author author;
    Cascade cascade;
    Quirks quirks;
    Margins margins;
    Struts struts;
} Walk;

static BoxKind visit(Walk *walk, const Box *parent, Node *element);

static void visit_children(Walk *walk, const Box *box) {

    bool line_is_open = false;
    for (Node *child = box->element->first; child; child = child->next) {
        if (node_is_element(child) && box->depth <= LIMIT_OUTPUT_DEPTH) {
            mend_wrapper(&walk->cascade, box, child, line_is_open);
            BoxKind kind = visit(walk, box, child);
            line_is_open =
                kind < BOX_BLOCK && (line_is_open || kind == BOX_INLINE || kind == BOX_ATOM);
        } else if (child->name == NAME_TEXT && box->kind != BOX_NONE) {
            if (walk->has_quirks)
                margins_text(&walk->margins, box, child);
            if (walk->has_line_quirks)
                struts_text(&walk->struts, box, child);
        }
    }
}

static BoxKind visit(Walk *walk, const Box *parent, Node *element) {
    Box box;
    Flow flow;
    LineContext lines;
    box.parent = parent;
    box.element = element;
    cascade_enter(&walk->cascade, element, &box.css);
    box_compute(&box, walk->has_quirks);
    if (element->flags & NODE_PIECE)
        mend_piece(walk->author.page, &box);
    bool has_quirks = walk->has_quirks && box.kind != BOX_NONE;
    if (has_quirks) {
        quirks_open(&walk->quirks, &box);
        margins_open(&walk->margins, &box, &flow);
    }
    if (walk->has_line_quirks)
        struts_open(&walk->struts, &box, &lines);

    visit_children(walk, &box);

    if (walk->has_line_quirks)
        struts_close(&walk->struts, &box, &lines);
    if (has_quirks)
        margins_close(&walk->margins, &box, &flow);
    author_leave(&walk->author, element);
    return box.kind;
}

static void walk_page(Walk *walk, Page *page) {
    bool has_outside_sheet = walk->author.outside_sheet != NULL;
    walk->has_quirks = page->facts & PAGE_QUIRKS;
    walk->has_line_quirks = page->facts & PAGE_LINE_QUIRKS;
    walk->quirks = (Quirks){.page = page, .has_outside_sheet = has_outside_sheet};
    walk->margins = (Margins){.page = page};
    walk->struts = (Struts){.page = page, .has_outside_sheet = has_outside_sheet};
    Box top;
    box_start(&top, page);
    visit_children(walk, &top);
    for (size_t i = 0; i < walk->struts.spans.count; i++)
        VECTOR_PUSH(page->arena, walk->author.changed, walk->struts.spans.items[i]);
}

void style_page(Page *page) {
    Walk *walk = ARENA_NEW(page->arena, Walk);
    walk->cascade.author = &walk->author;
    author_read(&walk->author, page);
    walk_page(walk, page);
    page->sheet.prefix = author_free_prefix(&walk->author);
    follow_changes(&walk->author);
    if (page->facts & PAGE_FRAGMENT)
        emit_attributes(page);
    else
        emit_sheet(&walk->cascade);
}
