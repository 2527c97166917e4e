#include "repair/tree/anchors.h"

#include "base/buffer.h"
#include "base/utf8.h"
#include "base/xml_characters.h"

Slice percent_decode(Arena *arena, Slice text) {
    if (!slice_find(text, SLICE("%")))
        return text;
    Buffer decoded = {.arena = arena};
    for (size_t i = 0; i < text.length; i++) {
        const char *at = text.at + i;
        bool is_escape =
            *at == '%' && i + 2 < text.length && is_hex_digit(at[1]) && is_hex_digit(at[2]);
        buffer_add_byte(&decoded,
                        (char)(is_escape ? hex_value(at[1]) * 16 + hex_value(at[2]) : *at));
        i += is_escape ? 2 : 0;
    }
    return buffer_text(&decoded);
}

Slice anchor_as_token(Arena *arena, Slice name) {
    if (is_xml_nmtoken(name))
        return name;
    Buffer token = {.arena = arena};
    for (Slice rest = percent_decode(arena, name); rest.length;) {
        uint32_t c = 0;
        size_t length = utf8_decode(rest, &c);
        bool is_legal = length && is_xml_name_character(c);
        if (is_legal)
            buffer_add(&token, (Slice){rest.at, length});
        else if (c == ' ')
            buffer_add_byte(&token, '_');
        else
            buffer_format(&token, ".%02X", (unsigned char)rest.at[0]);
        rest = slice_from(rest, is_legal ? length : 1);
    }
    return buffer_text(&token);
}

Slice anchor_as_id(Arena *arena, Slice name) {
    Slice token = anchor_as_token(arena, name);
    if (is_xml_name(token))
        return token;
    Buffer id = {.arena = arena};
    buffer_add_string(&id, token.length ? ID_PREFIX : "id");
    buffer_add(&id, token);
    return buffer_text(&id);
}

Slice anchor_without_spaces(Arena *arena, Slice name) {
    Slice decoded = percent_decode(arena, name);
    for (size_t i = 0; i < decoded.length; i++)
        if (is_space(decoded.at[i]))
            return anchor_as_token(arena, name);
    return name;
}

bool is_plain_name(Slice text) {
    return is_xml_name(text) && !slice_find(text, SLICE(":"));
}
