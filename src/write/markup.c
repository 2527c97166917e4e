#include "write/markup.h"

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
        buffer_add_byte(out, '<');
        buffer_add(out, local_name(names_text(names, node->source_name)));
        for (const Attribute *attribute = node->attributes; attribute;
             attribute = attribute->next) {
            buffer_format(out, " %s=\"", names_text(names, attribute->name).at);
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
            buffer_format(out, "</%s>", local_name(names_text(names, node->source_name)).at);
        }
        if (node == root)
            return;
    }
}
