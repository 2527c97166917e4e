/* The CSS that attributes such as `width` stand for, where the doctype lets them stay. The HTML
 * standard calls this "presentational hints". */
#include "look/style/cascade.h"

#include "formats/css/attribute_readers.h"
#include "formats/css/scan.h"

static bool keyword(DeclaredValue *setting, Property property, Slice text) {
    *setting = (DeclaredValue){.property = property, .value = css_keyword_value(text)};
    return true;
}

static bool dimension(DeclaredValue *setting, Property property, Slice text) {
    *setting =
        (DeclaredValue){.property = property, .value = {.unit = UNIT_PX, .keyword = KEYWORD_OTHER}};
    text = slice_trim_start(text);
    if (!css_read_number(&text, &setting->value.number))
        return false;
    if (slice_starts(text, SLICE("%")))
        setting->value.unit = UNIT_PERCENT;
    return setting->value.number >= 0;
}

static bool read_with(Arena *arena, Reader reader, DeclaredValue *setting, Property property,
                      Slice text) {
    Buffer css = {.arena = arena};
    return reader(&css, text) && keyword(setting, property, buffer_text(&css));
}

static bool alignment(const Page *page, DeclaredValue *setting, Name element, Slice value) {
    bool is_replaced = page_is(page, element, SET_PLACED);
    if ((is_replaced || element == NAME_table) && css_is_one_of(value, "left right"))
        return keyword(setting, CSS_FLOAT, value);
    if (is_replaced)
        return !css_is_one_of(value, "bottom") && keyword(setting, CSS_VERTICAL_ALIGN, value);
    /* Like these keywords, and unlike plain `center`, the attribute also aligns child blocks. */
    Slice side = css_is_one_of(value, "center middle") ? SLICE("-webkit-center")
                 : css_is_one_of(value, "right")       ? SLICE("-webkit-right")
                                                       : SLICE("-webkit-left");
    return element != NAME_table && keyword(setting, CSS_TEXT_ALIGN, side);
}

bool attribute_setting(const Page *page, const Node *element, const Attribute *attribute,
                       DeclaredValue *setting) {
    Slice value = attribute->value;
    bool is_font = element->name == NAME_font;
    switch (attribute->name) {
    case NAME_width:
        return dimension(setting, CSS_WIDTH, value);
    case NAME_height:
        return dimension(setting, CSS_HEIGHT, value);
    case NAME_align:
        return alignment(page, setting, element->name, value);
    case NAME_nowrap:
        return keyword(setting, CSS_WHITE_SPACE, SLICE("nowrap"));
    case NAME_face:
        return is_font && keyword(setting, CSS_FONT_FAMILY, value);
    case NAME_size:
        return is_font && read_with(page->arena, read_font_size, setting, CSS_FONT_SIZE, value);
    case NAME_color:
    case NAME_text:
        return read_with(page->arena, read_color, setting, CSS_COLOR, value);
    case NAME_href:
        return element->name == NAME_a && keyword(setting, CSS_COLOR, SLICE(""));
    case NAME_data:
        return element->name == NAME_object && keyword(setting, CSS_DISPLAY, SLICE("inline-block"));
    case NAME_open:
        return keyword(setting, CSS_DISPLAY, SLICE("block"));
    case NAME_type:
        return element->name == NAME_input && slice_equals_folded(value, SLICE("hidden")) &&
               keyword(setting, CSS_DISPLAY, SLICE("none"));
    default:
        return false;
    }
}
