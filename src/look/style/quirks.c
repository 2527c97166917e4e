#include "look/style/quirks.h"

#include "base/buffer.h"
#include "formats/css/scan.h"

/* The properties that a table does not inherit in quirks mode. Its colour is a special case. */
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

Slice css_quantity(Arena *arena, float number, const char *unit) {
    const float largest = 1e7F;
    long hundredths = number > 0 && number < largest ? (long)(number * 100 + 0.5F) : 0;
    return hundredths % 100
               ? ARENA_FORMAT(arena, "%ld.%02ld%s", hundredths / 100, hundredths % 100, unit)
               : ARENA_FORMAT(arena, "%ld%s", hundredths / 100, unit);
}

bool find_override(const Box *box, Finding finding, Property property, Slice value) {
    if (is_authors(&box->css, property))
        value = ARENA_FORMAT(box->page->arena, "%.*s !important", SLICE_ARGS(value));
    return page_report_value(box->page, finding, box->element, value);
}

/* Whether we can copy the author's value into the generated CSS without breaking what follows. */
static bool is_plain_color(Slice value) {
    enum { LONGEST = 64 };
    for (size_t i = 0; i < value.length; i++)
        if (i == LONGEST || !(is_letter(value.at[i]) || strchr("0123456789#%,.() ", value.at[i])))
            return false;
    return css_is_complete(value);
}

/* In quirks mode a table inherits its colour from the body, and not from its parent. */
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

static bool has_source_children(const Node *element) {
    const Node *child = element->first;
    while (child && (!node_is_element(child) || child->flags & NODE_IMPLIED))
        child = child->next;
    return child != NULL;
}

static void emulate_table(Quirks *quirks, const Box *table) {
    /* In quirks mode a table with no rows has no height. */
    if (has_unit(&table->css, CSS_HEIGHT, UNIT_PX) && !has_source_children(table->element))
        find_override(table, FINDING_QUIRKY_HEIGHT, CSS_HEIGHT, SLICE("auto"));
    uint32_t inherited = table->parent->look.restyled;
    quirks->first_table = quirks->first_table ? quirks->first_table : table->element;
    quirks->reaching_tables |= table->assets->has_unknown_css ? UINT32_MAX : inherited;
    if (inherited & PROPERTY_BIT(CSS_COLOR) && !is_set(&table->css, CSS_COLOR))
        page_report_value(table->page, FINDING_TABLE_INHERITS_COLOR, table->element,
                          quirks->body_color);
}

/* For a monospace font, three size keywords mean another size in quirks mode. We write that size in
 * pixels, and write the keyword again on a descendant that has another font family. */
static void emulate_font_size(Box *box) {
    Font font = box->look.font;
    bool is_quirky =
        font.is_monospace && (font.keyword == KEYWORD_X_SMALL || font.keyword == KEYWORD_SMALL ||
                              font.keyword == KEYWORD_XXX_LARGE);
    if (is_set(&box->css, CSS_FONT_SIZE))
        box->look.font_is_pinned = false;
    if (is_quirky == box->look.font_is_pinned || font.keyword == KEYWORD_OTHER)
        return;
    Slice size =
        is_quirky ? css_quantity(box->page->arena, font.size, "px") : keyword_name(font.keyword);
    if (find_override(box, FINDING_MONOSPACE_SIZE, CSS_FONT_SIZE, size))
        box->look.font_is_pinned = is_quirky;
}

static void emulate_floating_image(Page *page, const Box *image) {
    if (is_authors(&image->css, CSS_FLOAT) ||
        attribute_find(image->element->attributes, NAME_hspace))
        return;
    if (has_keyword(&image->css, CSS_FLOAT, IS(LEFT)) &&
        !is_set(&image->css, CSS_MARGIN + SIDE_RIGHT))
        page_report(page, FINDING_IMAGE_FLOATS_LEFT, image->element);
    else if (has_keyword(&image->css, CSS_FLOAT, IS(RIGHT)) &&
             !is_set(&image->css, CSS_MARGIN + SIDE_LEFT))
        page_report(page, FINDING_IMAGE_FLOATS_RIGHT, image->element);
}

/* In standards mode an image that fails to load takes the size of its alt text. */
static void emulate_image(Quirks *quirks, const Box *image) {
    emulate_floating_image(image->page, image);
    if (!quirks->images_are_reset && is_set(&image->css, CSS_WIDTH) &&
        is_set(&image->css, CSS_HEIGHT) && node_value(image->element, NAME_alt).length)
        quirks->images_are_reset = page_report(image->page, FINDING_SIZED_IMAGE, image->element);
}

static void emulate_control(Quirks *quirks, const Box *control) {
    bool is_sized = is_authors(&control->css, CSS_WIDTH) || is_authors(&control->css, CSS_HEIGHT);
    if (!quirks->controls_are_reset && (is_sized || control->assets->has_unknown_css))
        quirks->controls_are_reset =
            page_report(control->page, FINDING_CONTROL_SIZE, control->element);
}

static bool starts_with_list(const Page *page, const Node *item) {
    const Node *child = item->first;
    while (child && !node_is_visible(child))
        child = child->next;
    return child && !(child->flags & NODE_IMPLIED) &&
           page_is(page, child->source_name, SET_QUIRKY_LIST);
}

static void emulate_item(Page *page, const Box *item) {
    if (item->kind != BOX_ITEM || item->element->flags & NODE_IMPLIED)
        return;
    if (!item->look.in_list && !is_set(&item->css, CSS_LIST_STYLE_POSITION))
        page_report(page, FINDING_ITEM_OUTSIDE_LIST, item->element);
    else if (item->look.has_markers && starts_with_list(page, item->element))
        page_report(page, FINDING_LIST_STARTS_ITEM, item->element);
}

void quirks_open(Quirks *quirks, Box *box) {
    Name name = box->element->source_name;
    if (name == NAME_body)
        note_body_color(quirks, box);
    else if (name == NAME_table)
        emulate_table(quirks, box);
    else if (name == NAME_img)
        emulate_image(quirks, box);
    else if (name == NAME_li)
        emulate_item(box->page, box);
    else if (page_is(box->page, name, SET_QUIRKY_SIZE))
        emulate_control(quirks, box);
    emulate_font_size(box);
    emulate_percent_height(box);
    if (box->kind == BOX_CELL)
        emulate_cell_size(box);
}

/* A table that a script writes is not in the tree, but it needs the resets too. */
void quirks_finish(Quirks *quirks, const Assets *assets) {
    Page *page = assets->page;
    if (page->facts & PAGE_WRITING && script_matching(assets, SLICE("<table")).words.at)
        quirks->reaching_tables = UINT32_MAX;
    Buffer resets = {.arena = page->arena};
    for (size_t i = 0; i < COUNT_OF(RESETS); i++)
        if (quirks->reaching_tables & PROPERTY_BIT(RESETS[i].property))
            buffer_format(&resets, "%s%s", resets.length ? "; " : "", RESETS[i].reset);
    if (resets.length)
        page_report_value(page, FINDING_TABLE_INHERITS_FONT, quirks->first_table,
                          buffer_text(&resets));
}
