#include "look/style/lines.h"

#include "formats/css/scan.h"

/* We assume that a text of this many bytes wraps, and so has a line to itself. */
enum { LONG_TEXT = 80, LONG_TEXT_IN_CELL = 24 };

/* The average width of a letter, as a share of the font size. */
#define LETTER_WIDTH 0.45F

/* A text field or a button is as tall as text of this size. */
#define CONTROL_FONT_SIZE 16.F
#define CONTROL_HEIGHT 19.F

/* Most images are at least this tall, so we assume it where the size is unknown. */
#define LIKELY_IMAGE_HEIGHT 24.F

/* Moves the line's container up to the nearest ancestor that also holds `box`. */
static void extend_container(Line *line, InlineBox *box) {
    if (!line->container)
        line->container = box;
    while (line->container != box) {
        InlineBox **later = line->container->number > box->number ? &line->container : &box;
        *later = (*later)->parent;
    }
}

static void give_strut(LineContext *context, InlineBox *box, Node *giver) {
    Line *line = &context->line;
    box->strut_line = line->number;
    if (box->font_size > line->font_size)
        line->is_monospace = box->is_monospace;
    line->font_size = larger(line->font_size, box->font_size);
    line->height = larger(line->height, box->height);
    extend_container(line, box);
    context->needs_its_size |= !box->is_sized;
    if (box->font_size < context->least_font_size)
        context->least_font_size = box->font_size;
    context->has_more_than_images = true;
    if (giver)
        giver->flags |= NODE_GIVES_STRUT;
}

static void add_content(LineContext *context) {
    Line *line = &context->line;
    if (line->space)
        give_strut(context, line->space_owner, line->space);
    line->space = NULL;
    line->has_content = true;
    line->first_ending = line->closed.count;
    extend_container(line, context->innermost);
    for (InlineBox *box = context->innermost; box && box->content_line != line->number;
         box = box->parent)
        box->content_line = line->number;
}

static void add_text(LineContext *context, Node *text) {
    add_content(context);
    give_strut(context, context->innermost, text);
}

static void add_space(LineContext *context, Node *text) {
    if (!context->line.space) {
        context->line.space = text;
        context->line.space_owner = context->innermost;
    }
}

/* Tells zero_line_height() to put no span around `child` or the open elements that hold it. With
 * `lacking_only`, this applies only to those whose parent has no strut on this line. */
static void keep_out_of_span(const LineContext *context, Node *child, bool lacking_only) {
    for (const InlineBox *box = context->innermost; box; box = box->parent) {
        if (child && (!lacking_only || box->strut_line != context->line.number))
            child->flags |= NODE_OUTSIDE_SPAN;
        child = box->element;
    }
}

/* Notes the box if it had no strut on the line, and a strut would make the line grow. */
static void check_height(Arena *arena, Line *line, InlineBox *box) {
    /* Monospace letters sit lower, so they and other letters of the same size need more room. */
    float slack = box->is_monospace == line->is_monospace ? 0.5F : -0.5F;
    if (box->strut_line != line->number && !box->has_edges &&
        (box->font_size >= line->font_size + slack || box->height >= line->height + 0.5F))
        VECTOR_PUSH(arena, line->tall_boxes, box);
}

static void note_if_growing(LineContext *context, Line *line) {
    Arena *arena = context->page->arena;
    for (size_t i = 0; i < line->closed.count; i++)
        check_height(arena, line, line->closed.items[i]);
    for (InlineBox *box = context->innermost; box; box = box->parent)
        check_height(arena, line, box);
    if (line->tall_boxes.count)
        VECTOR_PUSH(arena, context->growing_lines,
                    memcpy(arena_alloc(arena, sizeof *line), line, sizeof *line));
}

/* `last` is the node that ends the line. For a hard end, it is a br, a block or NULL. */
static void end_line(LineContext *context, Node *last, bool is_hard) {
    Line *line = &context->line;
    line->ends_hard = is_hard;
    line->end_break = last && last->name == NAME_br ? last : NULL;
    for (size_t i = line->first_ending; is_hard && i < line->closed.count; i++) {
        InlineBox *box = line->closed.items[i];
        box->last_break = box->ends_line ? NULL : line->end_break;
        box->ends_line = true;
    }
    if (line->has_content) {
        keep_out_of_span(context, last, true);
        note_if_growing(context, line);
    }
    *line = (Line){.number = line->number + 1, .starts_hard = is_hard};
}

/* Ends the line if it has no room for this width. If we guess wrong, the result only has one more
 * span, or a gap below an image. */
static bool wrap_before(LineContext *context, const Box *parent, float width) {
    if (!parent->look.wraps || !context->line.has_content ||
        context->line.width + width <= parent->look.room)
        return false;
    end_line(context, context->line.last_image, false);
    return true;
}

static void add_words(LineContext *context, const Box *parent, Node *text) {
    Slice rest = text->text;
    float letter = parent->look.font.size * LETTER_WIDTH;
    if (context->line.last_image &&
        wrap_before(context, parent, letter * (float)slice_next_word(&rest).length))
        text->flags |= NODE_WRAPS;
    add_text(context, text);
    context->line.last_image = NULL;
    float width = context->line.width + letter * (float)text->text.length;
    context->line.width = width < parent->look.room ? width : parent->look.room / 2;
}

static void add_break(LineContext *context, Node *node) {
    context->line.space = context->line.has_content ? NULL : context->line.space;
    if (context->innermost->content_line != context->line.number)
        add_text(context, node);
    end_line(context, node, node->name == NAME_br);
    if (context->starts_with_struts)
        add_space(context, node->name == NAME_br ? node->next : node);
}

/* In quirks mode a br is only as tall as its own style says. Pages use that for thin gaps. */
static void add_element_break(LineContext *context, const Box *br) {
    InlineBox *box = context->innermost;
    if (context->line.has_content && box->content_line == 0 && box->parent) {
        box->first_break = br->element;
        box->starts_line = true;
    }
    if (box_line_pixels(br) < box_line_pixels(br->parent) / 3)
        add_content(context);
    add_break(context, br->element);
}

/* For text that keeps its line breaks, as in a pre. */
static void add_preformatted(LineContext *context, Node *text) {
    if (*text->text.at == '\n' && context->innermost->content_line == context->line.number &&
        context->innermost->strut_line != context->line.number)
        text->flags |= NODE_WRAPS;
    for (Slice rest = text->text; rest.length;) {
        Slice line = slice_split(&rest, '\n');
        if (line.length)
            add_text(context, text);
        if (slice_end(line) != slice_end(text->text))
            add_break(context, text);
    }
}

void lines_text(const Box *parent, Node *text) {
    LineContext *context = parent->look.context;
    Slice words = text->text;
    if (!context || words.length == 0)
        return;
    if (parent->look.keeps_lines) {
        add_preformatted(context, text);
        return;
    }
    if (context->line.has_content && is_space(words.at[0]))
        add_space(context, text);
    if (text->flags & NODE_BLANK)
        return;
    add_words(context, parent, text);
    if (parent->look.wraps && context->innermost != context->root &&
        words.length >= (parent->look.in_cell ? LONG_TEXT_IN_CELL : LONG_TEXT)) {
        for (int lines = 0; lines < 2; lines++) {
            end_line(context, text, false);
            add_text(context, text);
        }
    }
    if (is_space(words.at[words.length - 1]))
        add_space(context, text);
}

/* Such a button is only as tall as its padding and border. */
static bool is_empty_button(const Node *element) {
    const Node *node = element->name == NAME_button ? element : NULL;
    while (node && node->name != NAME_img && (node_is_element(node) || !node_is_visible(node)))
        node = node_following(node, element);
    return !node && element->name == NAME_button;
}

static bool holds_text(const Page *page, const Node *control) {
    return page_is(page, control->name, SET_TEXT_CONTROL) && !is_empty_button(control) &&
           (control->name != NAME_input ||
            !css_is_one_of(node_value(control, NAME_type), "image checkbox radio"));
}

/* Negative if the image file cannot be read. */
static float natural_height(const Box *image) {
    ImageSize size = assets_image_size(image->assets, image->element);
    return size.width ? (float)size.height * box_width(image, (float)size.width) / (float)size.width
                      : -1;
}

static void add_atomic_inline(LineContext *context, const Box *box) {
    Line *line = &context->line;
    Node *element = box->element;
    float width = box_width(box, 1);
    wrap_before(context, box->parent, width);
    add_content(context);
    line->width += width;
    line->last_image = element;
    if (holds_text(box->page, element)) {
        line->font_size = larger(line->font_size, CONTROL_FONT_SIZE);
        line->height = larger(line->height, CONTROL_HEIGHT);
    }
    bool shows_nothing = element->name == NAME_img && node_value(element, NAME_src).length == 0 &&
                         node_value(element, NAME_alt).length == 0;
    bool may_be_flat =
        shows_nothing || is_empty_button(element) || has_unit(&box->css, CSS_HEIGHT, UNIT_PERCENT);
    float height = box_pixels(box, CSS_HEIGHT, may_be_flat ? 0 : -1);
    if (height < 0 && element->name == NAME_img && line->font_size == 0 &&
        !is_set(&box->css, CSS_HEIGHT))
        height = natural_height(box);
    line->alignment = box->look.alignment;
    line->image_height = larger(line->image_height, height < 0 ? LIKELY_IMAGE_HEIGHT : height);
    line->is_filled =
        has_unit(&box->css, CSS_WIDTH, UNIT_PERCENT) && width >= box->parent->look.room;
    line->has_control |= element->name != NAME_img;
    bool is_shifted = is_set(&box->css, CSS_VERTICAL_ALIGN) &&
                      !has_keyword(&box->css, CSS_VERTICAL_ALIGN, IS(BASELINE));
    *(is_shifted ? &line->has_shifted_image : &line->has_baseline_image) = true;
    context->has_more_than_images |= line->has_control || line->has_shifted_image;
    VECTOR_PUSH(box->page->arena, line->images, element);
}

static bool is_plain(const Box *box) {
    const uint32_t of_text = (PROPERTY_BIT(CSS_COLOR + 1) - 1) & ~PROPERTY_BIT(CSS_TEXT_ALIGN);
    return !((box->css.set | box->css.conditional) & ~of_text) && !box->css.has_background &&
           box->element->name != NAME_a &&
           !(box->assets->has_unknown_css && node_value(box->element, NAME_class).at);
}

static bool has_absolute_size(const Specified *css) {
    return has_unit(css, CSS_FONT_SIZE, UNIT_PX) ||
           (has_unit(css, CSS_FONT_SIZE, UNIT_KEYWORD) &&
            is_font_size_keyword(css->values[CSS_FONT_SIZE].keyword));
}

static void open_inline(LineContext *context, const Box *box) {
    InlineBox *parent = context->innermost;
    InlineBox *opened = arena_alloc(box->page->arena, sizeof *opened);
    *opened =
        (InlineBox){.element = box->element,
                    .parent = parent,
                    .previous = context->last,
                    .number = parent ? context->last->number + 1 : 0,
                    .font_size = box->look.font.size,
                    .height = box_line_pixels(box),
                    .line_height = box->look.line_height,
                    .is_monospace = box->look.font.is_monospace,
                    .is_plain = is_plain(box),
                    .has_edges = parent && box_edge(box, SIDE_LEFT) + box_edge(box, SIDE_RIGHT) > 0,
                    .has_own_height = is_authors(&box->css, CSS_LINE_HEIGHT),
                    .is_sized = parent && (parent->is_sized || has_absolute_size(&box->css)),
                    .starts_line = context->line.starts_hard && !context->line.has_content};
    opened->is_font =
        opened->is_plain && page_is(box->page, box->element->source_name, SET_UNDECORATED);
    context->innermost = context->last = opened;
}

static bool holds_blocks(const Page *page, const Node *element) {
    const Node *child = element->first;
    while (child && !page_is_block(page, child->source_name))
        child = child->next;
    return child != NULL;
}

/* Whether a smaller font would also change the box's size or spacing. */
static bool is_measured_by_font(const Box *box) {
    bool has_ems = is_authors(&box->css, CSS_FONT_SIZE) || box->css.conditional;
    for (Property property = CSS_WIDTH; property < CSS_PROPERTY_COUNT; property++)
        has_ems |= has_unit(&box->css, property, UNIT_EM);
    return has_ems;
}

/* The marker of a list item is a strut on its first line. If the item holds no blocks, each later
 * line has a strut too, from the box that is open where that line starts. */
static void open_context(Box *box, LineContext *context) {
    *context =
        (LineContext){.page = box->page,
                      .is_item = box->kind == BOX_ITEM && !(box->element->flags & NODE_IMPLIED),
                      .is_in_cell = box->look.in_cell,
                      .least_font_size = box->look.font.size,
                      .needs_its_size = box->element->name == NAME_body || is_measured_by_font(box),
                      .deepest = box->depth};
    box->look.context = context;
    open_inline(context, box);
    context->root = context->innermost;
    context->line.number = 1;
    context->line.starts_hard = !context->is_item;
    if (context->is_item) {
        context->starts_with_struts = !holds_blocks(box->page, box->element);
        give_strut(context, context->root, NULL);
    }
}

static void enter_line(LineContext *context, const Box *box) {
    Node *element = box->element;
    context->deepest = box->depth > context->deepest ? box->depth : context->deepest;
    bool is_simple = box->kind == BOX_INLINE ? !page_is_block(box->page, element->name)
                                             : page_is(box->page, element->name, SET_VOID_INLINE);
    if (!is_simple)
        keep_out_of_span(context, element, false);
    if (box->kind == BOX_NONE)
        return;
    context->needs_its_size |=
        box->kind != BOX_INLINE && box->kind != BOX_ATOMIC_INLINE && element->name != NAME_img;
    context->has_more_than_images |= !is_simple || is_set(&box->css, CSS_LINE_HEIGHT);
    if (element->name == NAME_br)
        add_element_break(context, box);
    else if (box->kind == BOX_INLINE)
        open_inline(context, box);
    else if (box->kind == BOX_ATOMIC_INLINE)
        add_atomic_inline(context, box);
    else if (box->kind != BOX_OUT_OF_FLOW)
        end_line(context, element, true);
    else /* A float. It stays beside the text before it only if no block comes between them. */
        context->line.first_ending = context->line.closed.count;
}

void lines_open(Box *box, LineContext *context) {
    if (box->look.context)
        enter_line(box->look.context, box);
    if (box->kind == BOX_INLINE)
        return;
    box->look.context = NULL;
    if (box->element->first && box->kind != BOX_NONE && box->kind != BOX_ROWS &&
        box->element->name != NAME_table && !box->is_replaced)
        open_context(box, context);
}

void lines_close(const Box *box, LineContext *context, SpareBreaks *spare_breaks) {
    if (box->look.context == context) {
        end_line(context, NULL, true);
        context->spare_breaks = spare_breaks;
        if (context->growing_lines.count)
            keep_line_heights(context);
    } else if (box->look.context && box->element->name != NAME_br) {
        context = box->look.context;
        context->innermost->ends_line = context->line.starts_hard && !context->line.has_content;
        VECTOR_PUSH(box->page->arena, context->line.closed, context->innermost);
        context->innermost = context->innermost->parent;
    }
}
