#include "repair/tree/markup.h"

#include "repair/tree/anchors.h"

/* A tag's name may hold characters that not even a comment can. */
static void add_name(Buffer *out, const char *before, const Names *names, Name name,
                     const char *after) {
    buffer_add_string(out, before);
    buffer_add(out, anchor_as_token(out->arena, local_name(names_text(names, name))));
    buffer_add_string(out, after);
}

static void add_escaped(Buffer *out, Slice text) {
    for (size_t i = 0; i < text.length; i++) {
        char c = text.at[i];
        if (c == '<' || c == '&' || c == '"')
            buffer_add_string(out, c == '<' ? "&lt;" : c == '&' ? "&amp;" : "&quot;");
        else
            buffer_add_byte(out, (char)(c == '\r' ? '\n' : c));
    }
}

static void add_start(Buffer *out, const Names *names, const Node *node) {
    if (node->name == NAME_TEXT && node->parent &&
        (node->parent->name == NAME_script || node->parent->name == NAME_style)) {
        buffer_add(out, node->text);
    } else if (node->name == NAME_TEXT || node->name == NAME_COMMENT) {
        add_escaped(out, node->text);
    } else if (node_is_element(node)) {
        add_name(out, "<", names, node->source_name, "");
        for (const Attribute *attribute = node->attributes; attribute;
             attribute = attribute->next) {
            add_name(out, " ", names, attribute->name, "=\"");
            add_escaped(out, attribute->value);
            buffer_add_byte(out, '"');
        }
        buffer_add_string(out, node->first ? ">" : " />");
    }
}

void write_as_source(Buffer *out, const Names *names, const Node *root) {
    for (const Node *node = root;; node = node->next) {
        for (add_start(out, names, node); node->first; add_start(out, names, node))
            node = node->first;
        while (node != root && !node->next) {
            node = node->parent;
            add_name(out, "</", names, node->source_name, ">");
        }
        if (node == root)
            return;
    }
}

Slice without_end_tag(Arena *arena, Slice text, Slice name, char filler) {
    Buffer out = {.arena = arena};
    const char *copied = text.at;
    const char *end = slice_end(text);
    for (const char *at = text.at; (at = slice_find(slice_between(at, end), SLICE("</"))); at++) {
        if (!starts_with_tag_name(slice_between(at + 2, end), name))
            continue;
        buffer_add(&out, slice_between(copied, at + 1));
        buffer_add_byte(&out, filler);
        copied = at + 1;
    }
    if (copied == text.at)
        return text;
    buffer_add(&out, slice_between(copied, end));
    return buffer_text(&out);
}
