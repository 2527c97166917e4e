#include "look/style/struts.h"

#include "formats/css/scan.h"

/* Text of so many bytes is taken to wrap, and so to have a line to itself. */
enum { LONG_TEXT = 80, LONG_TEXT_IN_CELL = 24 };

/* The average width of a letter, as a share of the font size. */
#define LETTER_WIDTH 0.45F

/* A text field or a button is as tall as text of this size. */
#define CONTROL_FONT_SIZE 16.F
#define CONTROL_HEIGHT 19.F

static void start_line(Struts *struts, LineContext *context, bool is_hard) {
    context->line = (Line){.number = ++struts->line_count,
                           .starts_hard = is_hard,
                           .first_ending = context->first_closed,
                           .first_image = struts->images.count};
    struts->closed.count = context->first_closed;
}

static void extend_host(const Struts *struts, Line *line, size_t index) {
    if (!line->has_host)
        line->host = index;
    line->has_host = true;
    while (line->host != index) {
        size_t *inner = line->host > index ? &line->host : &index;
        *inner = inline_at(struts, *inner)->parent;
    }
}

static void give_strut(Struts *struts, LineContext *context, size_t owner, Node *giver) {
    Inline *box = inline_at(struts, owner);
    Line *line = &context->line;
    box->strut_line = line->number;
    if (box->font_size > line->font_size)
        line->is_monospace = box->is_monospace;
    line->font_size = larger(line->font_size, box->font_size);
    line->height = larger(line->height, box->height);
    extend_host(struts, line, owner);
    context->needs_its_size |= !box->is_sized;
    context->least_font_size =
        box->font_size < context->least_font_size ? box->font_size : context->least_font_size;
    context->has_more_than_images = true;
    if (giver)
        giver->flags |= NODE_GIVES_STRUT;
}

static void add_content(Struts *struts, LineContext *context) {
    Line *line = &context->line;
    if (line->space)
        give_strut(struts, context, line->space_owner, line->space);
    line->space = NULL;
    line->has_content = true;
    line->first_ending = struts->closed.count;
    extend_host(struts, line, context->innermost);
    for (Inline *box = inline_at(struts, context->innermost); box->content_line != line->number;
         box = inline_at(struts, box->parent))
        box->content_line = line->number;
}

static void add_text(Struts *struts, LineContext *context, Node *text) {
    add_content(struts, context);
    give_strut(struts, context, context->innermost, text);
}

static void add_space(LineContext *context, Node *text) {
    if (!context->line.space) {
        context->line.space = text;
        context->line.space_owner = context->innermost;
    }
}

/* Keeps `child` of the innermost box, and the open boxes around it, out of any span; with
 * `lacking_only`, just where their parent has no strut on this line. */
static void set_apart(const Struts *struts, const LineContext *context, Node *child,
                      bool lacking_only) {
    for (size_t index = context->innermost;; index = inline_at(struts, index)->parent) {
        const Inline *box = inline_at(struts, index);
        if (child && (!lacking_only || box->strut_line != context->line.number))
            child->flags |= NODE_APART;
        if (index == context->root)
            return;
        child = box->element;
    }
}

/* `last` is a br or a block if the end is hard. The boxes that closed just before it end a line. */
static void end_line(Struts *struts, LineContext *context, Node *last, bool is_hard) {
    const Line *line = &context->line;
    Node *end_break = last && last->name == NAME_br ? last : NULL;
    for (size_t i = line->first_ending; is_hard && i < struts->closed.count; i++) {
        Inline *box = inline_at(struts, struts->closed.items[i]);
        box->last_break = box->ends_line ? NULL : end_break;
        box->ends_line = true;
    }
    if (line->has_content)
        set_apart(struts, context, last, true);
    if (!line->has_content || !weigh_line(struts, context, is_hard, end_break))
        struts->images.count = line->first_image;
    start_line(struts, context, is_hard);
}

/* Ends the line if something of this width has no room on it. A wrong guess costs a span, and at
 * most the gap below an image. */
static bool wrap_before(Struts *struts, LineContext *context, const Box *parent, float width) {
    if (!parent->look.wraps || !context->line.has_content ||
        context->line.width + width <= parent->look.room)
        return false;
    end_line(struts, context, context->line.last_image, false);
    return true;
}

static void add_words(Struts *struts, LineContext *context, const Box *parent, Node *text) {
    Slice rest = text->text;
    float letter = parent->look.font.size * LETTER_WIDTH;
    if (context->line.last_image &&
        wrap_before(struts, context, parent, letter * (float)slice_next_word(&rest).length))
        text->flags |= NODE_WRAPS;
    add_text(struts, context, text);
    context->line.last_image = NULL;
    float width = context->line.width + letter * (float)text->text.length;
    context->line.width = width < parent->look.room ? width : parent->look.room / 2;
}

static void add_break(Struts *struts, LineContext *context, Node *node) {
    context->line.space = context->line.has_content ? NULL : context->line.space;
    if (inline_at(struts, context->innermost)->content_line != context->line.number)
        add_text(struts, context, node);
    end_line(struts, context, node, node->name == NAME_br);
    if (context->starts_with_struts)
        add_space(context, node->name == NAME_br ? node->next : node);
}

/* With the quirk a br is as tall as its own style says, which pages use to make it very low. */
static void add_element_break(Struts *struts, LineContext *context, const Box *br) {
    Inline *box = inline_at(struts, context->innermost);
    if (context->line.has_content && box->content_line == 0 &&
        context->innermost != context->root) {
        box->first_break = br->element;
        box->starts_line = true;
    }
    if (box_line_pixels(br) < box_line_pixels(br->parent) / 3)
        add_content(struts, context);
    add_break(struts, context, br->element);
}

static void add_kept_lines(Struts *struts, LineContext *context, Node *text) {
    if (*text->text.at == '\n' &&
        inline_at(struts, context->innermost)->content_line == context->line.number &&
        inline_at(struts, context->innermost)->strut_line != context->line.number)
        text->flags |= NODE_WRAPS;
    for (Slice rest = text->text; rest.length;) {
        Slice line = slice_split(&rest, '\n');
        if (line.length)
            add_text(struts, context, text);
        if (slice_end(line) != slice_end(text->text))
            add_break(struts, context, text);
    }
}

void struts_text(Struts *struts, const Box *parent, Node *text) {
    LineContext *context = parent->look.context;
    Slice words = text->text;
    if (!context || words.length == 0)
        return;
    if (parent->look.keeps_lines) {
        add_kept_lines(struts, context, text);
        return;
    }
    if (context->line.has_content && is_space(words.at[0]))
        add_space(context, text);
    if (text->flags & NODE_BLANK)
        return;
    add_words(struts, context, parent, text);
    if (parent->look.wraps && context->innermost != context->root &&
        words.length >= (parent->look.in_cell ? LONG_TEXT_IN_CELL : LONG_TEXT)) {
        for (int lines = 0; lines < 2; lines++) {
            end_line(struts, context, text, false);
            add_text(struts, context, text);
        }
    }
    if (is_space(words.at[words.length - 1]))
        add_space(context, text);
}

static bool holds_text(const Node *control) {
    if (control->name == NAME_input)
        return !css_is_one_of(node_value(control, NAME_type), "image checkbox radio");
    return control->name == NAME_select || control->name == NAME_button;
}

/* Less than 0 where the image cannot be had. */
static float natural_height(const Struts *struts, const Box *image) {
    ImageSize size = assets_image_size(struts->assets, image->element);
    return size.width ? (float)size.height * box_width(image, (float)size.width) / (float)size.width
                      : -1;
}

static void add_atom(Struts *struts, LineContext *context, const Box *box) {
    Line *line = &context->line;
    Node *element = box->element;
    float width = box_width(box, 1);
    wrap_before(struts, context, box->parent, width);
    add_content(struts, context);
    line->width += width;
    line->last_image = element;
    if (holds_text(element)) {
        line->font_size = larger(line->font_size, CONTROL_FONT_SIZE);
        line->height = larger(line->height, CONTROL_HEIGHT);
    }
    bool shows_nothing = element->name == NAME_img && node_value(element, NAME_src).length == 0 &&
                         node_value(element, NAME_alt).length == 0;
    bool may_be_flat = shows_nothing || has_unit(&box->css, CSS_HEIGHT, UNIT_PERCENT);
    float height = box_pixels(box, CSS_HEIGHT, may_be_flat ? 0 : -1);
    if (height < 0 && element->name == NAME_img && line->font_size == 0 &&
        !is_set(&box->css, CSS_HEIGHT))
        height = natural_height(struts, box);
    line->atom_count++;
    line->alignment = box->look.alignment;
    line->image_height = larger(line->image_height, height < 0 ? LIKELY_IMAGE_HEIGHT : height);
    line->is_filled =
        has_unit(&box->css, CSS_WIDTH, UNIT_PERCENT) && width >= box->parent->look.room;
    line->has_control |= element->name != NAME_img;
    bool is_shifted = is_set(&box->css, CSS_VERTICAL_ALIGN) &&
                      !has_keyword(&box->css, CSS_VERTICAL_ALIGN, IS(BASELINE));
    *(is_shifted ? &line->has_shifted_image : &line->has_baseline_image) = true;
    context->has_more_than_images |= line->has_control || line->has_shifted_image;
    VECTOR_PUSH(struts->page->arena, struts->images, element);
}

/* No CSS gives it more than a font, so its kind of box is ours to change. */
static bool is_plain(const Struts *struts, const Box *box) {
    const uint32_t of_text = (PROPERTY_BIT(CSS_COLOR + 1) - 1) & ~PROPERTY_BIT(CSS_TEXT_ALIGN);
    return !((box->css.set | box->css.at_times) & ~of_text) && !box->css.is_painted &&
           box->element->name != NAME_a &&
           !(struts->has_unknown_css && node_value(box->element, NAME_class).at);
}

static bool is_font(const Struts *struts, const Box *box) {
    return is_plain(struts, box) && page_is(box->page, box->element->source_name, SET_UNDECORATED);
}

static bool has_absolute_size(const Specified *css) {
    return has_unit(css, CSS_FONT_SIZE, UNIT_PX) ||
           (has_unit(css, CSS_FONT_SIZE, UNIT_KEYWORD) &&
            is_font_size_keyword(css->values[CSS_FONT_SIZE].keyword));
}

static void push_inline(Struts *struts, LineContext *context, const Box *box) {
    bool is_sized = box->kind == BOX_INLINE && (has_absolute_size(&box->css) ||
                                                inline_at(struts, context->innermost)->is_sized);
    bool has_edges =
        box->kind == BOX_INLINE && box_edge(box, SIDE_LEFT) + box_edge(box, SIDE_RIGHT) > 0;
    VECTOR_PUSH(struts->page->arena, struts->inlines,
                (Inline){.element = box->element,
                         .parent = context->innermost,
                         .font_size = box->look.font.size,
                         .height = box_line_pixels(box),
                         .line_height = box->look.line_height,
                         .is_monospace = box->look.font.is_monospace,
                         .is_plain = is_plain(struts, box),
                         .has_edges = has_edges,
                         .has_own_height = is_authors(&box->css, CSS_LINE_HEIGHT),
                         .is_font = is_font(struts, box),
                         .is_sized = is_sized,
                         .starts_line = context->line.starts_hard && !context->line.has_content});
    context->innermost = struts->inlines.count - 1;
}

static bool holds_blocks(const Page *page, const Node *element) {
    const Node *child = element->first;
    while (child && !page_is_block(page, child->source_name))
        child = child->next;
    return child != NULL;
}

/* Whether a smaller font would change more than its struts. */
static bool is_measured_by_font(const Box *box) {
    bool has_ems = is_authors(&box->css, CSS_FONT_SIZE) || box->css.at_times;
    for (Property property = CSS_WIDTH; property < CSS_PROPERTY_COUNT; property++)
        has_ems |= has_unit(&box->css, property, UNIT_EM);
    return has_ems;
}

/* A list item's marker is a strut on its first line. If it holds no blocks, each later line has a
 * strut as well, from the box that is open where the line starts. */
static void open_context(Struts *struts, Box *box, LineContext *context) {
    size_t root = struts->inlines.count;
    *context =
        (LineContext){.root = root,
                      .innermost = root,
                      .first_closed = struts->closed.count,
                      .first_image = struts->images.count,
                      .is_item = box->kind == BOX_ITEM && !(box->element->flags & NODE_IMPLIED),
                      .first_low_line = struts->low_lines.count,
                      .first_offender = struts->offenders.count,
                      .is_in_cell = box->look.in_cell,
                      .least_font_size = box->look.font.size,
                      .needs_its_size = box->element->name == NAME_body || is_measured_by_font(box),
                      .deepest = box->depth};
    box->look.context = context;
    push_inline(struts, context, box);
    start_line(struts, context, !context->is_item);
    if (context->is_item) {
        context->starts_with_struts = !holds_blocks(box->page, box->element);
        give_strut(struts, context, root, NULL);
    }
}

static void enter_line(Struts *struts, LineContext *context, const Box *box) {
    Node *element = box->element;
    context->deepest = box->depth > context->deepest ? box->depth : context->deepest;
    bool is_simple = box->kind == BOX_INLINE
                         ? !page_is_block(box->page, element->name)
                         : element->name == NAME_img || element->name == NAME_input;
    if (!is_simple)
        set_apart(struts, context, element, false);
    if (box->kind == BOX_NONE)
        return;
    context->needs_its_size |=
        box->kind != BOX_INLINE && box->kind != BOX_ATOM && element->name != NAME_img;
    context->has_more_than_images |= !is_simple || is_set(&box->css, CSS_LINE_HEIGHT);
    if (element->name == NAME_br)
        add_element_break(struts, context, box);
    else if (box->kind == BOX_INLINE)
        push_inline(struts, context, box);
    else if (box->kind == BOX_ATOM)
        add_atom(struts, context, box);
    else if (box->kind != BOX_APART)
        end_line(struts, context, element, true);
    else /* A float stays beside the text before it only while they share a line. */
        context->line.first_ending = struts->closed.count;
}

void struts_open(Struts *struts, Box *box, LineContext *context) {
    if (box->look.context)
        enter_line(struts, box->look.context, box);
    if (box->kind == BOX_INLINE)
        return;
    box->look.context = NULL;
    if (box->element->first && box->kind != BOX_NONE && box->kind != BOX_ROWS &&
        box->element->name != NAME_table && !box->is_opaque)
        open_context(struts, box, context);
}

void struts_close(Struts *struts, const Box *box, LineContext *context) {
    if (box->look.context == context) {
        end_line(struts, context, NULL, true);
        if (struts->low_lines.count > context->first_low_line)
            mend_low_lines(struts, context);
        struts->low_lines.count = context->first_low_line;
        struts->offenders.count = context->first_offender;
        struts->inlines.count = context->root;
        struts->images.count = context->first_image;
    } else if (box->look.context && box->element->name != NAME_br) {
        context = box->look.context;
        inline_at(struts, context->innermost)->ends_line =
            context->line.starts_hard && !context->line.has_content;
        VECTOR_PUSH(struts->page->arena, struts->closed, context->innermost);
        context->innermost = inline_at(struts, context->innermost)->parent;
    }
}
