#include "style/defaults.h"

#include "css/scan.h"
#include "style/values.h"

#define BLOCK "display: block;"
#define HIDDEN "display: none;"
#define REPLACED "display: inline-block;"
#define BOLD "font-weight: bold;"
#define ITALIC "font-style: italic;"
#define MONOSPACE "font-family: monospace;"

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): the literals are joined on purpose. */
/* clang-format off */
static const char *const DEFAULTS[KNOWN_NAME_COUNT] = {
    [NAME_html] = BLOCK, [NAME_body] = BLOCK "margin: 8px",
    [NAME_head] = HIDDEN, [NAME_script] = HIDDEN, [NAME_style] = HIDDEN, [NAME_param] = HIDDEN,
    [NAME_area] = HIDDEN, [NAME_template] = HIDDEN, [NAME_noframes] = HIDDEN,
    [NAME_option] = HIDDEN, [NAME_optgroup] = HIDDEN, [NAME_col] = HIDDEN, [NAME_colgroup] = HIDDEN,

    [NAME_div] = BLOCK, [NAME_p] = BLOCK, [NAME_blockquote] = BLOCK, [NAME_form] = BLOCK,
    [NAME_ul] = BLOCK, [NAME_ol] = BLOCK, [NAME_dir] = BLOCK, [NAME_menu] = BLOCK,
    [NAME_dl] = BLOCK, [NAME_dt] = BLOCK, [NAME_dd] = BLOCK, [NAME_li] = "display: list-item",
    [NAME_article] = BLOCK, [NAME_aside] = BLOCK, [NAME_details] = BLOCK, [NAME_figure] = BLOCK,
    [NAME_figcaption] = BLOCK, [NAME_footer] = BLOCK, [NAME_header] = BLOCK, [NAME_main] = BLOCK,
    [NAME_nav] = BLOCK, [NAME_section] = BLOCK, [NAME_summary] = BLOCK, [NAME_legend] = BLOCK,
    [NAME_hr] = BLOCK "overflow: hidden", [NAME_fieldset] = BLOCK "overflow: hidden",
    [NAME_address] = BLOCK ITALIC, [NAME_center] = BLOCK,
    [NAME_pre] = BLOCK MONOSPACE "white-space: pre",
    [NAME_h1] = BLOCK BOLD "font-size: 2em", [NAME_h2] = BLOCK BOLD "font-size: 1.5em",
    [NAME_h3] = BLOCK BOLD "font-size: 1.17em", [NAME_h4] = BLOCK BOLD,
    [NAME_h5] = BLOCK BOLD "font-size: .83em", [NAME_h6] = BLOCK BOLD "font-size: .67em",

    [NAME_table] = "display: table", [NAME_tr] = "display: table-row",
    [NAME_thead] = "display: table-row-group", [NAME_tbody] = "display: table-row-group",
    [NAME_tfoot] = "display: table-row-group", [NAME_caption] = BLOCK "text-align: center",
    [NAME_td] = "display: table-cell", [NAME_th] = "display: table-cell; text-align: center;" BOLD,

    [NAME_img] = REPLACED, [NAME_input] = REPLACED, [NAME_select] = REPLACED,
    [NAME_textarea] = REPLACED, [NAME_button] = REPLACED, [NAME_iframe] = REPLACED,
    [NAME_embed] = REPLACED,

    [NAME_b] = BOLD, [NAME_strong] = BOLD, [NAME_i] = ITALIC, [NAME_em] = ITALIC,
    [NAME_cite] = ITALIC, [NAME_dfn] = ITALIC, [NAME_var] = ITALIC,
    [NAME_tt] = MONOSPACE, [NAME_code] = MONOSPACE, [NAME_kbd] = MONOSPACE, [NAME_samp] = MONOSPACE,
    [NAME_big] = "font-size: larger", [NAME_small] = "font-size: smaller",
    [NAME_sub] = "font-size: smaller", [NAME_sup] = "font-size: smaller"};
/* clang-format on */
/* NOLINTEND(bugprone-suspicious-missing-comma) */

Slice default_css(Name element) {
    return element < KNOWN_NAME_COUNT && DEFAULTS[element] ? slice_of(DEFAULTS[element])
                                                           : SLICE("");
}

static bool defaults_start_with(Name element, Slice start) {
    return element < KNOWN_NAME_COUNT && DEFAULTS[element] &&
           strncmp(DEFAULTS[element], start.at, start.length) == 0;
}

bool is_block_by_default(Name element) {
    return element == NAME_li || element == NAME_table ||
           defaults_start_with(element, SLICE(BLOCK));
}

bool is_hidden_by_default(Name element) {
    return defaults_start_with(element, SLICE(HIDDEN));
}

static bool keyword(Setting *setting, Property property, Slice text) {
    *setting = (Setting){.property = property, .value = css_keyword_value(text)};
    return true;
}

/* For where it matters only that the property is set. */
static bool mention(Setting *setting, Property property) {
    *setting = (Setting){.property = property, .value.keyword = KEYWORD_OTHER};
    return true;
}

static bool dimension(Setting *setting, Property property, Slice text) {
    *setting =
        (Setting){.property = property, .value = {.unit = UNIT_PX, .keyword = KEYWORD_OTHER}};
    text = slice_trim_start(text);
    if (!css_read_number(&text, &setting->value.number))
        return false;
    if (slice_starts(text, SLICE("%")))
        setting->value.unit = UNIT_PERCENT;
    return setting->value.number >= 0;
}

static bool read_with(Arena *arena, Reader reader, Setting *setting, Property property,
                      Slice text) {
    Buffer css = {.arena = arena};
    return reader(&css, text) && keyword(setting, property, buffer_text(&css));
}

static bool alignment(Setting *setting, Name element, Slice value) {
    bool is_replaced = defaults_start_with(element, SLICE(REPLACED)) || element == NAME_object;
    if ((is_replaced || element == NAME_table) && css_is_one_of(value, "left right"))
        return keyword(setting, CSS_FLOAT, value);
    if (is_replaced)
        return !css_is_one_of(value, "bottom") && keyword(setting, CSS_VERTICAL_ALIGN, value);
    return element != NAME_table && mention(setting, CSS_TEXT_ALIGN);
}

bool attribute_setting(Arena *arena, const Node *element, const Attribute *attribute,
                       Setting *setting) {
    Slice value = attribute->value;
    bool is_font = element->name == NAME_font;
    switch (attribute->name) {
    case NAME_width:
        return dimension(setting, CSS_WIDTH, value);
    case NAME_height:
        return dimension(setting, CSS_HEIGHT, value);
    case NAME_align:
        return alignment(setting, element->name, value);
    case NAME_nowrap:
        return keyword(setting, CSS_WHITE_SPACE, SLICE("nowrap"));
    case NAME_face:
        return is_font && keyword(setting, CSS_FONT_FAMILY, value);
    case NAME_size:
        return is_font && read_with(arena, read_font_size, setting, CSS_FONT_SIZE, value);
    case NAME_color:
    case NAME_text:
        return read_with(arena, read_color, setting, CSS_COLOR, value);
    case NAME_href:
        return element->name == NAME_a && mention(setting, CSS_COLOR);
    case NAME_data:
        return element->name == NAME_object && keyword(setting, CSS_DISPLAY, SLICE("inline-block"));
    case NAME_type:
        return element->name == NAME_input && slice_equals_folded(value, SLICE("hidden")) &&
               keyword(setting, CSS_DISPLAY, SLICE("none"));
    default:
        return false;
    }
}
