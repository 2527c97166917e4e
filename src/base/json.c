#include "base/json.h"

#include "base/utf8.h"

#include <stdio.h>

static bool is_plain(char byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\' && byte != '<';
}

Slice json_take(Slice *text, JsonEscape escape) {
    const char *start = text->at;
    while (text->length && is_plain(text->at[0]))
        *text = slice_from(*text, 1);
    if (text->at > start)
        return slice_between(start, text->at);
    uint32_t c = utf8_take(text);
    if (text->at > start + 1 && is_printable(c))
        return slice_between(start, text->at);
    if (c == '"' || c == '\\' || c == '\n')
        (void)snprintf(escape, sizeof(JsonEscape), "\\%c", c == '\n' ? 'n' : (char)c);
    else
        (void)snprintf(escape, sizeof(JsonEscape), "\\u%04x", (uint16_t)c);
    return slice_of(escape);
}
