#include "program/teach/nodes/table.h"

#include "formats/dtd/libxml_errors.h"
#include "program/teach/text.h"

typedef struct {
    NodeTable *table;
    size_t post, tags;
} Counters;

bool has_row(const xmlNode *node) {
    return node->type == XML_ELEMENT_NODE || (node->type == XML_TEXT_NODE && !xmlIsBlankNode(node));
}

/* The parser limits the depth, so recursion is safe. */
static void number(Counters *counters, xmlNode *node, const Row *parent, size_t place) {
    NodeTable *table = counters->table;
    Row row = {
        .node = node,
        .dewey = text_format(table->arena, "%s%s%zu", parent->dewey, parent->pre ? "." : "", place),
        .pre = table->rows.count + 1,
        .start = ++counters->tags,
        .level = parent->level + 1,
        .parent = parent->pre,
        .kept = true};
    node->_private = NULL; /* The parser kept an offset here. Now it marks a selected node. */
    if (node->type == XML_TEXT_NODE)
        row.text = slice_of(as_chars(node->content));
    VECTOR_PUSH(table->arena, table->rows, row);
    size_t children = 0;
    for (xmlNode *child = node->children; child; child = child->next)
        if (has_row(child))
            number(counters, child, &row, ++children);
    table->rows.items[row.pre - 1].post = ++counters->post;
    table->rows.items[row.pre - 1].end = ++counters->tags;
}

NodeTable table_of(Arena *arena, xmlDoc *document) {
    NodeTable table = {.arena = arena, .document = document};
    number(&(Counters){.table = &table}, xmlDocGetRootElement(document), &(Row){.dewey = ""}, 1);
    return table;
}
