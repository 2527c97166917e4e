#include "look/style/box.h"

#include "formats/css/scan.h"

#define MONOSPACE_SCALE (13.F / 16)
#define MEDIUM_BORDER 3
#define WINDOW_WIDTH 1024
#define SIZE_STEP 1.2F
#define NORMAL_LINE_HEIGHT 1.15F

/* Font sizes in pixels, from xx-small to xxx-large. */
static const struct {
    float proportional, monospace, quirky_monospace;
} SIZES[] = {{9, 9, 9},    {10, 10, 9},  {13, 12, 10}, {16, 13, 13},
             {18, 16, 16}, {24, 20, 20}, {32, 26, 26}, {48, 39, 40}};

void box_start(Box *box, Assets *assets) {
    *box = (Box){.page = assets->page,
                 .assets = assets,
                 .element = assets->page->document,
                 .kind = BOX_BLOCK};
    box->look =
        (Inherited){.font = {SIZES[KEYWORD_MEDIUM].proportional, KEYWORD_MEDIUM, false, true},
                    .wraps = true,
                    .alignment = KEYWORD_OTHER,
                    .has_markers = true,
                    .room = WINDOW_WIDTH,
                    .percent_base = {1, 0, HEIGHT_IN_ANY_MODE}};
}

float box_edge(const Box *box, Side side) {
    bool is_cell = page_is(box->page, box->element->name, SET_CELL);
    if (!is_cell && !is_set(&box->css, CSS_PADDING + side) && !is_set(&box->css, CSS_BORDER_STYLE))
        return 0;
    float padding = is_cell ? box->look.cell_padding : 0;
    if (!is_cell || is_given(&box->css, CSS_PADDING + side))
        padding = box_pixels(box, CSS_PADDING + side, padding);
    float border = is_cell ? box->look.cell_border : 0;
    if (has_keyword(&box->css, CSS_BORDER_STYLE, IS(NONE) | IS(HIDDEN)))
        return padding;
    if (is_set(&box->css, CSS_BORDER_STYLE) &&
        !has_keyword(&box->css, CSS_BORDER_STYLE, IS(BY_SIDE)))
        border = border > 0 ? border : MEDIUM_BORDER;
    else if (!is_set(&box->css, CSS_BORDER_STYLE) && border == 0)
        return padding;
    return padding + box_pixels(box, CSS_BORDER + side, border);
}

float box_width(const Box *box, float fallback) {
    if (has_unit(&box->css, CSS_WIDTH, UNIT_PERCENT))
        return box->parent->look.room * box->css.values[CSS_WIDTH].number / 100;
    return box_pixels(box, CSS_WIDTH, fallback);
}

float box_line_pixels(const Box *box) {
    LineHeight height = box->look.line_height;
    if (height.unit == UNIT_PX)
        return height.number;
    return box->look.font.size * (height.unit == UNIT_NONE ? height.number : NORMAL_LINE_HEIGHT);
}

static BoxKind displayed_as(Keyword display, BoxKind parent) {
    static const struct {
        Keywords displays;
        BoxKind kind;
    } kinds[] = {
        {IS(BLOCK) | IS(TABLE_CAPTION) | IS(FLEX) | IS(GRID), BOX_BLOCK},
        {IS(TABLE_CELL), BOX_CELL},
        {IS(TABLE_ROW) | IS(TABLE_ROW_GROUP) | IS(TABLE_HEADER_GROUP) | IS(TABLE_FOOTER_GROUP),
         BOX_ROWS},
        {IS(LIST_ITEM), BOX_ITEM},
        {IS(TABLE), BOX_TABLE},
        {IS(INLINE_BLOCK) | IS(INLINE_TABLE) | IS(INLINE_FLEX), BOX_ATOMIC_INLINE},
        {IS(NONE), BOX_NONE}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (kinds[i].displays >> display & 1)
            return kinds[i].kind;
    return display == KEYWORD_INHERIT && parent != BOX_INLINE ? BOX_BLOCK : BOX_INLINE;
}

static BoxKind kind_of(const Box *box) {
    const Specified *css = &box->css;
    BoxKind kind = is_set(css, CSS_DISPLAY)
                       ? displayed_as(css->values[CSS_DISPLAY].keyword, box->parent->kind)
                       : BOX_INLINE;
    if (kind == BOX_NONE || box->parent->kind == BOX_NONE || box->parent->is_replaced ||
        (is_authors(css, CSS_DISPLAY) &&
         page_default_display(box->page, box->element->name) == KEYWORD_NONE))
        return BOX_NONE;
    if (has_keyword(css, CSS_FLOAT, IS(LEFT) | IS(RIGHT)) ||
        has_keyword(css, CSS_POSITION, IS(ABSOLUTE) | IS(FIXED)))
        return BOX_OUT_OF_FLOW;
    return kind == BOX_INLINE && box->is_replaced ? BOX_ATOMIC_INLINE : kind;
}

static void scale_font(Font *font, float factor) {
    font->size *= factor;
    font->keyword = KEYWORD_OTHER;
}

static void set_font_size(Font *font, CssValue value) {
    if (value.unit == UNIT_PX)
        *font = (Font){value.number, KEYWORD_OTHER, font->is_monospace, false};
    else if (value.unit != UNIT_KEYWORD)
        scale_font(font, value.unit == UNIT_PERCENT ? value.number / 100 : value.number);
    else if (value.keyword == KEYWORD_SMALLER || value.keyword == KEYWORD_LARGER)
        scale_font(font, value.keyword == KEYWORD_SMALLER ? 1 / SIZE_STEP : SIZE_STEP);
    else if (is_font_size_keyword(value.keyword))
        *font = (Font){font->size, value.keyword, font->is_monospace, true};
}

static void compute_font(Font *font, const Specified *css, bool quirks) {
    bool was_monospace = font->is_monospace;
    if (is_set(css, CSS_FONT_SIZE))
        set_font_size(font, css->values[CSS_FONT_SIZE]);
    if (is_set(css, CSS_FONT_FAMILY))
        font->is_monospace = has_keyword(css, CSS_FONT_FAMILY, IS(MONOSPACE));
    if (font->keyword != KEYWORD_OTHER)
        font->size = !font->is_monospace ? SIZES[font->keyword].proportional
                     : quirks            ? SIZES[font->keyword].quirky_monospace
                                         : SIZES[font->keyword].monospace;
    else if (font->is_relative && font->is_monospace != was_monospace)
        font->size *= was_monospace ? 1 / MONOSPACE_SCALE : MONOSPACE_SCALE;
}

static void compute_line_height(Inherited *look, CssValue value) {
    if (value.unit == UNIT_EM || value.unit == UNIT_PERCENT)
        look->line_height = (LineHeight){UNIT_PX, look->font.size * value.number /
                                                      (value.unit == UNIT_EM ? 1.F : 100.F)};
    else if (value.unit != UNIT_KEYWORD || value.keyword == KEYWORD_NORMAL)
        look->line_height = (LineHeight){value.unit, value.number};
}

static float attribute_pixels(const Node *element, Name name, float fallback) {
    Slice value = node_value(element, name);
    float pixels = fallback;
    return value.at && css_read_number(&value, &pixels) ? pixels : fallback;
}

static void enter_table(Inherited *look, const Node *table, bool quirks) {
    look->cell_padding = attribute_pixels(table, NAME_cellpadding, 1);
    if (quirks || !(look->restyled & PROPERTY_BIT(CSS_TEXT_ALIGN)))
        look->alignment = KEYWORD_OTHER;
    look->cell_border =
        node_value(table, NAME_border).at && attribute_pixels(table, NAME_border, 1) > 0 ? 1 : 0;
    if (!quirks)
        return;
    look->font.keyword = KEYWORD_MEDIUM;
    look->font.is_relative = look->wraps = true;
    look->keeps_lines = look->font_is_pinned = false;
    look->line_height = (LineHeight){0};
    look->restyled = 0;
}

/* A table never inherits a value with a vendor prefix, such as -webkit-center. */
static void compute_alignment(Inherited *look, Slice value) {
    look->alignment =
        slice_ends_folded(value, SLICE("center")) || slice_equals_folded(value, SLICE("middle"))
            ? KEYWORD_CENTER
        : slice_ends_folded(value, SLICE("right")) ? KEYWORD_RIGHT
                                                   : KEYWORD_OTHER;
    if (slice_starts(value, SLICE("-")))
        look->restyled &= ~PROPERTY_BIT(CSS_TEXT_ALIGN);
}

void box_compute(Box *box, Cascade *cascade, const Box *parent, Node *element) {
    bool quirks = parent->page->facts & PAGE_QUIRKS;
    cascade_compute(cascade, element, &box->css);
    box->parent = parent;
    box->element = element;
    box->assets = parent->assets;
    Inherited *look = &box->look;
    const Specified *css = &box->css;
    *look = parent->look;
    box->depth = parent->depth + 1;
    box->page = parent->page;
    box->is_replaced =
        page_is(box->page, element->name, SET_REPLACED) || element->flags & NODE_FOREIGN;
    box->kind = kind_of(box);
    if (element->name == NAME_table)
        enter_table(look, element, quirks);
    if (element->name == NAME_table || is_set(css, CSS_FONT_SIZE) || is_set(css, CSS_FONT_FAMILY))
        compute_font(&look->font, css, quirks);
    if (is_set(css, CSS_LINE_HEIGHT))
        compute_line_height(look, css->values[CSS_LINE_HEIGHT]);
    if (is_set(css, CSS_WHITE_SPACE)) {
        look->keeps_lines =
            has_keyword(css, CSS_WHITE_SPACE, IS(PRE) | IS(PRE_WRAP) | IS(PRE_LINE));
        look->wraps = !has_keyword(css, CSS_WHITE_SPACE, IS(PRE) | IS(NOWRAP));
    }
    if (box->kind != BOX_INLINE && box_width(box, 0) > 0)
        look->room = box_width(box, 0);
    look->restyled |= css->set | css->conditional;
    if (is_set(css, CSS_TEXT_ALIGN))
        compute_alignment(look, css->values[CSS_TEXT_ALIGN].text);
    bool is_implied = box->element->flags & NODE_IMPLIED;
    look->in_list |= !is_implied && page_is(box->page, box->element->source_name, SET_LIST);
    if (is_implied ? is_given(css, CSS_LIST_STYLE_TYPE) : is_set(css, CSS_LIST_STYLE_TYPE))
        look->has_markers = !has_keyword(css, CSS_LIST_STYLE_TYPE, IS(NONE));
    look->in_cell |= box->kind == BOX_CELL;
}
