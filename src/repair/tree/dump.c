/* Prints a tree for `unsoup tree` and for the tests. */
#include "repair/tree/markup.h"

#include <stdlib.h>

typedef struct {
    Slice name, value;
} Pair;

static void start_line(Buffer *out, size_t depth) {
    buffer_format(out, "| %*s", (int)(2 * depth), "");
}

/* The format writes "svg/circle" as "svg circle". */
static Slice spaced(Arena *arena, Slice name, char separator) {
    Buffer text = {.arena = arena};
    buffer_add(&text, slice_split(&name, separator));
    buffer_add_string(&text, name.length ? " " : "");
    buffer_add(&text, name);
    return buffer_text(&text);
}

/* The attributes that the HTML standard puts in a namespace, in SVG and MathML. */
static bool has_namespace(Slice name) {
    return slice_has_word(SLICE("xlink:actuate xlink:arcrole xlink:href xlink:role xlink:show "
                                "xlink:title xlink:type xml:lang xml:space xmlns:xlink"),
                          name, false);
}

static int compare_pairs(const void *a, const void *b) {
    return strcmp(((const Pair *)a)->name.at, ((const Pair *)b)->name.at);
}

static void dump_element(Buffer *out, const Names *names, const Node *element, size_t depth) {
    buffer_add_byte(out, '<');
    buffer_add(out, spaced(out->arena, names_text(names, element->name), '/'));
    buffer_add(out, SLICE(">\n"));
    VECTOR(Pair) pairs = {0};
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Slice name = names_text(names, attribute->name);
        if (element->flags & NODE_FOREIGN && has_namespace(name))
            name = spaced(out->arena, name, ':');
        VECTOR_PUSH(out->arena, pairs, (Pair){name, attribute->value});
    }
    if (pairs.count)
        qsort(pairs.items, pairs.count, sizeof(Pair), compare_pairs);
    for (size_t i = 0; i < pairs.count; i++) {
        start_line(out, depth + 1);
        buffer_format(out, "%s=\"%.*s\"\n", pairs.items[i].name.at,
                      SLICE_ARGS(pairs.items[i].value));
    }
    if (element->name == NAME_template) {
        start_line(out, depth + 1);
        buffer_add(out, SLICE("content\n"));
    }
}

static void dump_doctype(Buffer *out, const Doctype *doctype) {
    buffer_add(out, SLICE("<!DOCTYPE "));
    buffer_add(out, doctype->name);
    if (doctype->public_id.length || doctype->system_id.length) {
        buffer_add(out, SLICE(" \""));
        buffer_add(out, doctype->public_id);
        buffer_add(out, SLICE("\" \""));
        buffer_add(out, doctype->system_id);
        buffer_add_byte(out, '"');
    }
    buffer_add(out, SLICE(">\n"));
}

/* Adjacent text nodes are printed as one. Returns the last node that was printed. */
static const Node *dump_node(Buffer *out, const Names *names, const Node *node, size_t depth) {
    start_line(out, depth);
    if (node->name == NAME_TEXT) {
        buffer_add_byte(out, '"');
        for (buffer_add(out, node->text); node->next && node->next->name == NAME_TEXT;) {
            node = node->next;
            buffer_add(out, node->text);
        }
        buffer_add(out, SLICE("\"\n"));
    } else if (node->name == NAME_COMMENT) {
        buffer_format(out, "<!-- %.*s -->\n", SLICE_ARGS(node->text));
    } else if (node->name == NAME_DOCTYPE) {
        dump_doctype(out, node->doctype);
    } else {
        dump_element(out, names, node, depth);
    }
    return node;
}

static size_t levels_in(const Node *element) {
    return element->name == NAME_template ? 2 : 1;
}

void tree_dump(Buffer *out, const Names *names, const Node *document) {
    size_t depth = 0;
    for (const Node *node = document->first; node;) {
        node = dump_node(out, names, node, depth);
        if (node->first) {
            depth += levels_in(node);
            node = node->first;
            continue;
        }
        for (; !node->next && node->parent != document; node = node->parent)
            depth -= levels_in(node->parent);
        node = node->next;
    }
}
