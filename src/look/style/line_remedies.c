/* Keeps lines from growing, with the simplest CSS that works. ../README.md lists the remedies. */
#include "look/style/lines.h"

#include "look/style/quirks.h"
#include "repair/page/tree_edit.h"

/* We let a line grow by this many pixels rather than use the last resort. In a table cell the
 * growth of all lines adds up, and is visible beside the next cell. */
#define TOLERANCE 5.F
#define TOLERANCE_IN_CELL 1.F

/* How far above the baseline a strut with no height lies, as a share of the font size. */
#define STRUT_MIDDLE 0.4F

/* The share of a line of text that is above the baseline. */
#define ASCENT 0.8F

static float tolerance_of(const LineContext *context) {
    return context->is_in_cell ? TOLERANCE_IN_CELL : TOLERANCE;
}

static bool is_tall(const Line *line, const InlineBox *box) {
    for (size_t i = 0; i < line->tall_boxes.count; i++)
        if (line->tall_boxes.items[i] == box)
            return true;
    return false;
}

/* The root, or a box around the line that we made a block. Boxes outside it add no strut. */
static const InlineBox *block_of(const Line *line) {
    const InlineBox *box = line->container;
    while (box->parent && !box->is_block)
        box = box->parent;
    return box;
}

/* The tallest box that still makes the line grow, or NULL. */
static const InlineBox *tallest_box(const Line *line) {
    const InlineBox *block = block_of(line), *tallest = NULL;
    for (size_t i = 0; i < line->tall_boxes.count; i++) {
        const InlineBox *box = line->tall_boxes.items[i];
        if (box->number >= block->number && !box->has_no_box &&
            (!tallest || box->height > tallest->height))
            tallest = box;
    }
    return tallest;
}

/* ---- Lines of images ---- */

static bool has_images_only(const Line *line) {
    return line->font_size == 0 && !line->has_control;
}

static void align_images_at_bottom(Page *page, const Line *line) {
    for (size_t i = 0; i < line->images.count; i++)
        page_report(page, FINDING_IMAGE_LINE, line->images.items[i]);
}

/* A block ends its line, so we must remove the br after it, or there would be an empty line. That
 * is wrong if only one of the two is in a noscript. */
static bool can_replace_break(Page *page, const Node *image, const Node *br) {
    return !br->attributes && !br->styles && tree_edit_can_insert(page, image->parent, br, image);
}

static bool make_image_block(const LineContext *context, const Line *line) {
    Slice side = line->alignment == KEYWORD_OTHER ? SLICE("left") : keyword_name(line->alignment);
    Node *image = line->images.count == 1 ? line->images.items[0] : NULL;
    if (!image || !(line->is_filled || (line->starts_hard && line->ends_hard)) ||
        (line->end_break && !can_replace_break(context->page, image, line->end_break)) ||
        !page_report_value(context->page, FINDING_LONE_IMAGE, image, side))
        return false;
    if (line->end_break)
        VECTOR_PUSH(context->page->arena, *context->spare_breaks, line->end_break);
    return true;
}

/* For tall images, it is enough to close the gap below the baseline. An image with a
 * vertical-align of its own covers that gap already. Returns whether the line keeps its height. */
static bool fix_image_line(const LineContext *context, const Line *line, const InlineBox *tallest) {
    if (line->image_height < tallest->height) {
        if (make_image_block(context, line))
            return true;
        if (tallest->height - line->image_height > tolerance_of(context))
            return false;
    }
    if (!line->has_shifted_image)
        align_images_at_bottom(context->page, line);
    return !line->has_shifted_image || !line->has_baseline_image;
}

/* ---- Lines of small text ---- */

/* To avoid empty lines, a br at the element's start must move out, and a br after it move in. */
static bool can_be_block(Page *page, const InlineBox *box) {
    const Node *element = box->element;
    return box->is_plain && box->starts_line && box->ends_line &&
           (!box->first_break ||
            tree_edit_can_insert(page, element->parent, box->first_break, element)) &&
           (!box->last_break || tree_edit_can_insert(page, element, box->last_break, NULL));
}

/* In <p><small>text</small></p>, the small can be a block, and the p then has no strut on its
 * lines. This takes the outermost such element that is not too tall itself. */
static void make_container_block(Page *page, const Line *line) {
    InlineBox *chosen = NULL;
    for (InlineBox *box = line->container; box->parent && !box->is_block; box = box->parent) {
        if (chosen && is_tall(line, box))
            break;
        if (can_be_block(page, box) && !is_tall(line, box))
            chosen = box;
    }
    if (!chosen || !page_report(page, FINDING_FILLS_BLOCK, chosen->element))
        return;
    chosen->is_block = true;
    if (chosen->first_break)
        tree_edit_insert(page, chosen->element->parent, chosen->first_break, chosen->element);
    if (chosen->last_break)
        tree_edit_insert(page, chosen->element, chosen->last_break, NULL);
}

/* Even a space that collapses would give an element with `display: contents` a strut again. */
static bool has_collapsed_space(const Node *element) {
    const Node *child = element->first;
    while (child && (child->flags & (NODE_BLANK | NODE_GIVES_STRUT)) != NODE_BLANK)
        child = child->next;
    return child != NULL;
}

/* With `display: contents`, an element adds height only where it has text, as in quirks mode. */
static void remove_boxes(Page *page, const Line *line) {
    const InlineBox *block = block_of(line);
    for (size_t i = 0; i < line->tall_boxes.count; i++) {
        InlineBox *box = line->tall_boxes.items[i];
        if (box->number > block->number && box->is_font && !box->is_block &&
            !has_collapsed_space(box->element) && !box->has_no_box &&
            box->height > (is_tall(line, block) ? block->height : 0))
            box->has_no_box = page_report(page, FINDING_FONT_WITHOUT_TEXT, box->element);
    }
}

/* If no text inherits the block's font size, the block can have the smallest size in use. */
static void shrink_root(const LineContext *context) {
    const InlineBox *root = context->root;
    if (context->needs_its_size || context->least_font_size >= root->font_size ||
        root->line_height.unit == UNIT_PX ||
        !page_report_value(context->page, FINDING_SMALL_TEXT_ONLY, root->element,
                           css_quantity(context->page->arena, context->least_font_size, "px")))
        return;
    float scale = context->least_font_size / root->font_size;
    for (InlineBox *box = context->last; box; box = box->previous) {
        box->height *= box->is_sized ? 1 : scale;
        box->font_size *= box->is_sized ? 1 : scale;
    }
}

/* ---- The lines that are left ---- */

/* About how many pixels the line would still grow. */
static float growth_of(const Line *line) {
    const InlineBox *box = line->is_fixed ? NULL : tallest_box(line);
    if (!box)
        return 0;
    float above = larger(line->height * ASCENT, line->image_height);
    return larger(0, box->height * ASCENT - above) +
           larger(0, (box->height - line->height) * (1 - ASCENT));
}

static void mark_tall_boxes(Page *page, const Line *line) {
    const InlineBox *block = block_of(line), *tallest = tallest_box(line);
    if (line->is_fixed || !tallest)
        return;
    if (has_images_only(line) && !line->has_shifted_image &&
        line->image_height < tallest->font_size * STRUT_MIDDLE)
        align_images_at_bottom(page, line);
    for (size_t i = 0; i < line->tall_boxes.count; i++) {
        InlineBox *box = line->tall_boxes.items[i];
        box->is_too_tall |= box->number >= block->number && !box->has_no_box;
    }
}

static void use_last_resort(const LineContext *context) {
    for (size_t i = 0; i < context->growing_lines.count; i++)
        mark_tall_boxes(context->page, context->growing_lines.items[i]);
    if (!context->has_more_than_images && !context->root->has_own_height) {
        page_report(context->page, FINDING_IMAGES_ONLY, context->root->element);
        return;
    }
    for (const InlineBox *box = context->last; box; box = box->previous)
        if (box->is_too_tall)
            zero_line_height(context, box);
}

void keep_line_heights(LineContext *context) {
    Line **lines = context->growing_lines.items;
    size_t count = context->growing_lines.count;
    for (size_t i = 0; i < count; i++)
        if (!has_images_only(lines[i]))
            make_container_block(context->page, lines[i]);
    bool is_root_tall = false, grows_too_much = false;
    for (size_t i = 0; i < count; i++) {
        Line *line = lines[i];
        const InlineBox *tallest = tallest_box(line);
        line->is_fixed =
            !tallest || (has_images_only(line) && fix_image_line(context, line, tallest));
        if (!line->is_fixed)
            remove_boxes(context->page, line);
        is_root_tall |= !line->is_fixed && !has_images_only(line) &&
                        block_of(line) == context->root && is_tall(line, context->root);
    }
    if (is_root_tall)
        shrink_root(context);
    for (size_t i = 0; i < count; i++)
        grows_too_much |= growth_of(lines[i]) > tolerance_of(context);
    if (grows_too_much)
        use_last_resort(context);
}
