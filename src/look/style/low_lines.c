/* Keeps low lines low, by the plainest means that does it. */
#include "look/style/struts.h"

#include "look/style/quirks.h"
#include "repair/page/tree_edit.h"

/* A line may grow by this much, if only a box without line height could prevent it. In a cell,
 * what the lines gain adds up, and shows beside the next cell. */
#define TOLERANCE 5.F
#define TOLERANCE_IN_CELL 1.F

/* Where a strut of no height lies, above the baseline, as a share of the font size. */
#define STRUT_MIDDLE 0.4F

static float tolerance_of(const LineContext *context) {
    return context->is_in_cell ? TOLERANCE_IN_CELL : TOLERANCE;
}

static bool offends(const Struts *struts, const LowLine *low, size_t index) {
    for (size_t i = low->first_offender; i < low->end_offender; i++)
        if (struts->offenders.items[i] == index)
            return true;
    return false;
}

/* The outermost box that is, or holds, a part of the line's lines only. Those outside it add no
 * strut to them. */
static size_t block_of(const Struts *struts, const LineContext *context, const LowLine *low) {
    size_t index = low->line.host;
    while (index != context->root && !inline_at(struts, index)->is_block)
        index = inline_at(struts, index)->parent;
    return index;
}

/* The tallest of the offenders that still have a box on the line. */
static const Inline *worst_offender(const Struts *struts, const LineContext *context,
                                    const LowLine *low) {
    size_t block = block_of(struts, context, low);
    const Inline *worst = NULL;
    for (size_t i = low->first_offender; i < low->end_offender; i++) {
        const Inline *box = inline_at(struts, struts->offenders.items[i]);
        if (struts->offenders.items[i] >= block && !box->has_no_box &&
            (!worst || box->height > worst->height))
            worst = box;
    }
    return worst;
}

/* ---- Lines of images ---- */

static bool has_images_only(const LowLine *low) {
    return low->line.font_size == 0 && !low->line.has_control;
}

static void lower_images(Struts *struts, const LowLine *low) {
    for (size_t i = low->line.first_image; i < low->end_image; i++)
        page_find(struts->page, FINDING_IMAGE_LINE, struts->images.items[i]);
}

/* A block ends its line, so the br after it would make another. The image takes over the work of
 * that br, and so both must be on the same side of any noscript. */
static bool can_replace_break(Page *page, const Node *image, const Node *br) {
    return br->name == NAME_br && !br->attributes && !br->styles &&
           tree_edit_can_insert(page, image->parent, br, image);
}

static bool set_image_apart(Struts *struts, const LowLine *low) {
    const Line *line = &low->line;
    Slice side =
        line->alignment == KEYWORD_OTHER ? SLICE("left") : css_keyword_text(line->alignment);
    Node *image = line->atom_count == 1 ? struts->images.items[line->first_image] : NULL;
    if (!image || !(line->is_filled || (line->starts_hard && low->ends_hard)) ||
        (low->end_break && !can_replace_break(struts->page, image, low->end_break)) ||
        !page_find_with(struts->page, FINDING_LONE_IMAGE, image, side))
        return false;
    if (low->end_break)
        VECTOR_PUSH(struts->page->arena, struts->spare_breaks, low->end_break);
    return true;
}

/* Tall images need only stand at the bottom. One that is aligned otherwise covers the gap. */
static bool mend_images(Struts *struts, const LowLine *low, const Inline *offender,
                        float tolerance) {
    const Line *line = &low->line;
    if (line->image_height < offender->height) {
        if (set_image_apart(struts, low))
            return true;
        if (offender->height - line->image_height > tolerance)
            return false;
    }
    if (!line->has_shifted_image)
        lower_images(struts, low);
    return !line->has_shifted_image || !line->has_baseline_image;
}

/* ---- Lines of small text ---- */

/* As a block, the element must hand its first br to its parent, and take in the br after it. */
static bool can_be_block(Page *page, const Inline *box) {
    const Node *element = box->element;
    return box->is_plain && box->starts_line && box->ends_line &&
           (!box->first_break ||
            tree_edit_can_insert(page, element->parent, box->first_break, element)) &&
           (!box->last_break || tree_edit_can_insert(page, element, box->last_break, NULL));
}

static void make_block(Struts *struts, Inline *box) {
    Node *element = box->element;
    box->is_block = page_find(struts->page, FINDING_FILLS_BLOCK, element);
    if (box->is_block && box->first_break)
        tree_edit_insert(struts->page, element->parent, box->first_break, element);
    if (box->is_block && box->last_break)
        tree_edit_insert(struts->page, element, box->last_break, NULL);
}

/* An element that has whole lines to itself can be their block: the outermost that is no offender
 * itself and has none around it but those it leaves behind. */
static void promote(Struts *struts, const LineContext *context, const LowLine *low) {
    Inline *chosen = NULL;
    for (size_t index = low->line.host; index != context->root;
         index = inline_at(struts, index)->parent) {
        Inline *box = inline_at(struts, index);
        if (box->is_block || (chosen && offends(struts, low, index)))
            break;
        if (can_be_block(struts->page, box) && !offends(struts, low, index))
            chosen = box;
    }
    if (chosen)
        make_block(struts, chosen);
}

/* Even a space that collapses would give such an element a box again. */
static bool has_idle_space(const Node *element) {
    const Node *child = element->first;
    while (child && (child->flags & (NODE_BLANK | NODE_GIVES_STRUT)) != NODE_BLANK)
        child = child->next;
    return child != NULL;
}

/* Text in an element with no box has its line height all the same, which is just the quirk. */
static void remove_boxes(Struts *struts, const LineContext *context, const LowLine *low) {
    size_t block = block_of(struts, context, low);
    for (size_t i = low->first_offender; i < low->end_offender; i++) {
        Inline *box = inline_at(struts, struts->offenders.items[i]);
        if (struts->offenders.items[i] > block && box->is_font && !box->is_block &&
            !has_idle_space(box->element) && !box->has_no_box &&
            box->height >
                inline_at(struts, block)->height * (offends(struts, low, block) ? 1.F : 0.F))
            box->has_no_box = page_find(struts->page, FINDING_FONT_WITHOUT_TEXT, box->element);
    }
}

/* Where all of a block's text has sizes of its own, the block can have the smallest. */
static void shrink_root(Struts *struts, const LineContext *context) {
    Inline *root = inline_at(struts, context->root);
    Buffer size = {.arena = struts->page->arena};
    add_quantity(&size, context->least_font_size, "px");
    if (!page_find_with(struts->page, FINDING_SMALL_TEXT_ONLY, root->element, buffer_text(&size)))
        return;
    float scale = context->least_font_size / root->font_size;
    for (size_t i = context->root; i < struts->inlines.count; i++) {
        Inline *box = inline_at(struts, i);
        box->height *= box->is_sized ? 1 : scale;
        box->font_size *= box->is_sized ? 1 : scale;
    }
}

static bool may_shrink_root(const Struts *struts, const LineContext *context) {
    const Inline *root = inline_at(struts, context->root);
    return !context->needs_its_size && context->least_font_size < root->font_size &&
           root->line_height.unit != UNIT_PX;
}

/* ---- What is left ---- */

static bool is_tolerable(const Struts *struts, const LineContext *context, const LowLine *low) {
    const Inline *offender = worst_offender(struts, context, low);
    return !offender || strut_excess(offender, &low->line) <= tolerance_of(context);
}

static void mark_offenders(Struts *struts, const LineContext *context, const LowLine *low) {
    size_t block = block_of(struts, context, low);
    if (has_images_only(low) && !low->line.has_shifted_image &&
        low->line.image_height < worst_offender(struts, context, low)->font_size * STRUT_MIDDLE)
        lower_images(struts, low);
    for (size_t i = low->first_offender; i < low->end_offender; i++) {
        Inline *box = inline_at(struts, struts->offenders.items[i]);
        box->is_too_tall |= struts->offenders.items[i] >= block && !box->has_no_box;
    }
}

void mend_low_lines(Struts *struts, const LineContext *context) {
    LowLine *first = struts->low_lines.items + context->first_low_line;
    const LowLine *end = struts->low_lines.items + struts->low_lines.count;
    for (LowLine *low = first; low != end; low++)
        if (!has_images_only(low))
            promote(struts, context, low);
    bool is_root_at_fault = false;
    for (LowLine *low = first; low != end; low++) {
        const Inline *offender = worst_offender(struts, context, low);
        low->is_mended = !offender || (has_images_only(low) &&
                                       mend_images(struts, low, offender, tolerance_of(context)));
        if (!low->is_mended)
            remove_boxes(struts, context, low);
        is_root_at_fault |= !low->is_mended && !has_images_only(low) &&
                            block_of(struts, context, low) == context->root &&
                            offends(struts, low, context->root);
    }
    if (is_root_at_fault && may_shrink_root(struts, context))
        shrink_root(struts, context);
    bool needs_tightening = false;
    for (const LowLine *low = first; low != end; low++)
        needs_tightening |= !low->is_mended && !is_tolerable(struts, context, low);
    for (const LowLine *low = first; needs_tightening && low != end; low++)
        if (!low->is_mended && worst_offender(struts, context, low))
            mark_offenders(struts, context, low);
    if (needs_tightening && !context->has_more_than_images &&
        !inline_at(struts, context->root)->has_own_height)
        page_find(struts->page, FINDING_IMAGES_ONLY, inline_at(struts, context->root)->element);
    else if (needs_tightening)
        tighten_lines(struts, context);
}
