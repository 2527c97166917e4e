#include "repair/page/generated_css.h"

#include "base/buffer.h"

enum { NAME_BYTES = 40 };

static void add_class_name(Buffer *out, Slice name) {
    for (size_t i = 0; i < name.length && out->length < NAME_BYTES; i++) {
        char c = to_lower(name.at[i]);
        if (is_alphanumeric(c))
            buffer_add_byte(out, c);
        else if (c == '%')
            buffer_add_string(out, "pct");
        else if (out->length && out->bytes[out->length - 1] != '-')
            buffer_add_byte(out, '-');
    }
    if (out->length && out->bytes[out->length - 1] == '-')
        out->length--;
    if (out->length == 0)
        buffer_add_byte(out, 'x');
}

static Slice unused_name(GeneratedCss *generated, Slice wanted) {
    Buffer name = {.arena = generated->arena};
    add_class_name(&name, wanted);
    for (size_t *uses = NULL; (uses = map_get(&generated->by_name, buffer_text(&name)));)
        buffer_format(&name, "-%zu", ++*uses);
    size_t *uses = ARENA_NEW(generated->arena, size_t);
    *uses = 1;
    map_put(generated->arena, &generated->by_name, buffer_text(&name), uses);
    return buffer_text(&name);
}

const Style *generated_style(GeneratedCss *generated, Slice name, Slice css, uint32_t rank) {
    Buffer key = {.arena = generated->arena};
    buffer_add(&key, name);
    buffer_add_byte(&key, '\0');
    buffer_add(&key, css);
    Style *style = map_get(&generated->by_css, buffer_text(&key));
    if (style)
        return style;
    style = ARENA_NEW(generated->arena, Style);
    style->name = name.length ? unused_name(generated, name) : SLICE("");
    style->css = slice_from(buffer_text(&key), name.length + 1);
    style->is_rules = slice_ends_folded(css, SLICE("}"));
    style->declared_values = css_read_generated_values(generated->arena, style->css);
    style->rank = rank;
    style->index = (uint32_t)generated->styles.count;
    map_put(generated->arena, &generated->by_css, buffer_text(&key), style);
    VECTOR_PUSH(generated->arena, generated->styles, style);
    return style;
}

void apply_style(GeneratedCss *generated, Node *element, const Style *style) {
    if (style->name.length == 0 || has_style(element->styles, style))
        return;
    StyleUse *use = arena_alloc(generated->arena, sizeof *use);
    *use = (StyleUse){style, element->styles};
    element->styles = use;
}
