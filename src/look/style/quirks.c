#include "look/style/quirks.h"

/* What a table does not inherit in quirks mode, its colour aside. */
static const struct {
    Property property;
    const char *reset;
} RESETS[] = {{CSS_FONT_SIZE, "font-size: medium"},
              {CSS_FONT_WEIGHT, "font-weight: normal"},
              {CSS_FONT_STYLE, "font-style: normal"},
              {CSS_FONT_VARIANT, "font-variant: normal"},
              {CSS_LINE_HEIGHT, "line-height: normal"},
              {CSS_WHITE_SPACE, "white-space: normal"},
              {CSS_TEXT_ALIGN, "text-align: left; text-align: start"}};

void add_quantity(Buffer *out, float number, const char *unit) {
    const float largest = 1e7F;
    long hundredths = number > 0 && number < largest ? (long)(number * 100 + 0.5F) : 0;
    buffer_format(out, "%ld", hundredths / 100);
    if (hundredths % 100)
        buffer_format(out, ".%02ld", hundredths % 100);
    buffer_add_string(out, unit);
}

bool find_override(Page *page, Finding finding, const Box *box, Property property, Buffer *value) {
    if (is_authors(&box->css, property))
        buffer_add_string(value, " !important");
    return page_find_with(page, finding, box->element, buffer_text(value));
}

/* Whether the author's value can be repeated in our sheet with no effect on what follows it. */
static bool is_plain_color(Slice value) {
    enum { LONGEST = 64 };
    if (value.length > LONGEST)
        return false;
    size_t open = 0;
    for (size_t i = 0; i < value.length; i++) {
        char c = value.at[i];
        if (c == '(')
            open++;
        else if (c == ')' && open)
            open--;
        else if (!is_letter(c) && !is_digit(c) && !strchr("#%,. ", c))
            return false;
    }
    return open == 0;
}

/* In quirks mode a table takes its colour from the body, whatever lies between. */
static void note_body_color(Quirks *quirks, Box *body) {
    quirks->body_color = SLICE("black");
    for (const Box *box = body; box; box = box->parent) {
        if (is_set(&box->css, CSS_COLOR) && is_plain_color(box->css.values[CSS_COLOR].text)) {
            quirks->body_color = box->css.values[CSS_COLOR].text;
            break;
        }
    }
    body->look.restyled &= ~PROPERTY_BIT(CSS_COLOR);
}

/* In quirks mode a table with no rows has no height. */
static void mend_empty_table(Page *page, const Box *table) {
    for (const Node *child = table->element->first; child; child = child->next)
        if (node_is_element(child) && !(child->flags & NODE_IMPLIED))
            return;
    Buffer height = {.arena = page->arena};
    buffer_add_string(&height, "auto");
    find_override(page, FINDING_QUIRKY_HEIGHT, table, CSS_HEIGHT, &height);
}

static void mend_table(Quirks *quirks, const Box *table) {
    if (has_unit(&table->css, CSS_HEIGHT, UNIT_PX))
        mend_empty_table(quirks->page, table);
    uint32_t inherited = table->parent->look.restyled;
    quirks->first_table = quirks->first_table ? quirks->first_table : table->element;
    quirks->reaching_tables |= quirks->has_unknown_css ? UINT32_MAX : inherited;
    if (inherited & PROPERTY_BIT(CSS_COLOR) && !is_set(&table->css, CSS_COLOR))
        page_find_with(quirks->page, FINDING_TABLE_INHERITS_COLOR, table->element,
                       quirks->body_color);
}

/* Three keywords give a monospace font another size in quirks mode. A size in pixels stands in for
 * them, until a descendant with another family needs the keyword back. */
static void mend_font_size(Page *page, Box *box) {
    Font font = box->look.font;
    bool is_quirky =
        font.is_monospace && (font.keyword == KEYWORD_X_SMALL || font.keyword == KEYWORD_SMALL ||
                              font.keyword == KEYWORD_XXX_LARGE);
    if (is_set(&box->css, CSS_FONT_SIZE))
        box->look.font_is_pinned = false;
    if (is_quirky == box->look.font_is_pinned || font.keyword == KEYWORD_OTHER)
        return;
    Buffer size = {.arena = page->arena};
    if (is_quirky)
        add_quantity(&size, font.size, "px");
    else
        buffer_add(&size, css_keyword_text(font.keyword));
    if (find_override(page, FINDING_MONOSPACE_SIZE, box, CSS_FONT_SIZE, &size))
        box->look.font_is_pinned = is_quirky;
}

static void mend_floating_image(Page *page, const Box *image) {
    if (is_authors(&image->css, CSS_FLOAT) ||
        attribute_find(image->element->attributes, NAME_hspace))
        return;
    if (has_keyword(&image->css, CSS_FLOAT, IS(LEFT)) &&
        !is_set(&image->css, CSS_MARGIN + SIDE_RIGHT))
        page_find(page, FINDING_IMAGE_FLOATS_LEFT, image->element);
    else if (has_keyword(&image->css, CSS_FLOAT, IS(RIGHT)) &&
             !is_set(&image->css, CSS_MARGIN + SIDE_LEFT))
        page_find(page, FINDING_IMAGE_FLOATS_RIGHT, image->element);
}

/* In standards mode an image that does not load gives way to its text, if it has any. */
static void mend_image(Quirks *quirks, const Box *image) {
    mend_floating_image(quirks->page, image);
    if (!quirks->images_are_reset && is_set(&image->css, CSS_WIDTH) &&
        is_set(&image->css, CSS_HEIGHT) && node_value(image->element, NAME_alt).length)
        quirks->images_are_reset = page_find(quirks->page, FINDING_SIZED_IMAGE, image->element);
}

static void mend_control(Quirks *quirks, const Box *control) {
    bool is_sized = is_authors(&control->css, CSS_WIDTH) || is_authors(&control->css, CSS_HEIGHT);
    if (!quirks->controls_are_reset && (is_sized || quirks->has_unknown_css))
        quirks->controls_are_reset =
            page_find(quirks->page, FINDING_CONTROL_SIZE, control->element);
}

static bool starts_with_list(const Node *item) {
    const Node *child = item->first;
    while (child && !node_shows(child))
        child = child->next;
    return child && !(child->flags & NODE_IMPLIED) &&
           (child->source_name == NAME_ul || child->source_name == NAME_ol);
}

static void mend_item(Page *page, const Box *item) {
    if (item->kind != BOX_ITEM || item->element->flags & NODE_IMPLIED)
        return;
    if (!item->look.in_list && !is_set(&item->css, CSS_LIST_STYLE_POSITION))
        page_find(page, FINDING_ITEM_OUTSIDE_LIST, item->element);
    else if (item->look.has_markers && starts_with_list(item->element))
        page_find(page, FINDING_LIST_STARTS_ITEM, item->element);
}

void quirks_open(Quirks *quirks, Box *box) {
    Page *page = quirks->page;
    switch (box->element->source_name) {
    case NAME_body:
        note_body_color(quirks, box);
        break;
    case NAME_table:
        mend_table(quirks, box);
        break;
    case NAME_img:
        mend_image(quirks, box);
        break;
    case NAME_li:
        mend_item(page, box);
        break;
    case NAME_input:
    case NAME_textarea:
        mend_control(quirks, box);
        break;
    default:
        break;
    }
    mend_font_size(page, box);
    mend_percent_height(page, box);
    if (box->kind == BOX_CELL)
        mend_cell_size(page, box);
}

/* A table that a script writes is not in the tree, but needs its reset like any other. */
void quirks_finish(Quirks *quirks, const Assets *assets) {
    Page *page = quirks->page;
    if (page->facts & PAGE_WRITING &&
        script_using(assets, USE_WRITTEN_TAG, SLICE("table")).words.at)
        quirks->reaching_tables = UINT32_MAX;
    Buffer resets = {.arena = page->arena};
    for (size_t i = 0; i < COUNT_OF(RESETS); i++)
        if (quirks->reaching_tables & PROPERTY_BIT(RESETS[i].property))
            buffer_format(&resets, "%s%s", resets.length ? "; " : "", RESETS[i].reset);
    if (resets.length)
        page_find_with(page, FINDING_TABLE_INHERITS_FONT, quirks->first_table,
                       buffer_text(&resets));
}
