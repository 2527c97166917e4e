/* A document's elements and texts, numbered so that the XPath axes become comparisons. */
#ifndef NODES_TABLE_H
#define NODES_TABLE_H

#include "base/buffer.h"
#include "base/vector.h"

#include <libxml/tree.h>

typedef struct {
    xmlNode *node;
    const char *dewey;
    Slice text; /* For an element, `at` is NULL unless an expression selected it. */
    size_t pre, post, start, end, level;
    size_t parent; /* 0 for the root. */
    bool kept;
} Row;

typedef struct {
    Arena *arena;
    xmlDoc *document;
    VECTOR(Row) rows; /* In preorder. */
    Slice value;      /* The value of an expression such as count(//a); else `at` is NULL. */
} NodeTable;

/* True for elements, and for text that is not blank. */
bool has_row(const xmlNode *node);

static inline xmlAttr *attributes_of(const xmlNode *node) {
    return node->type == XML_ELEMENT_NODE ? node->properties : NULL;
}

/* Every row is kept at first. */
NodeTable table_of(Arena *arena, xmlDoc *document);

/* Keeps the rows that the expression selects, and the rows of elements whose attributes it selects.
 * Fails with UNSOUP_LIMIT if it costs too much. */
void table_select(NodeTable *table, const char *xpath);

/* Keeps the rows whose node, or one of its attributes, has its _private field set. */
void table_keep_marked(NodeTable *table);

void table_write_csv(const NodeTable *table, Buffer *out);
void table_write_sql(const NodeTable *table, Buffer *out);

/* xpath_syntax.c: the first `wanted` outside all strings and brackets, or the end of the text. */
const char *xpath_find_outermost(const char *text, char wanted);

/* If the expression looks like XPath 2.0, adds advice on how to write it in XPath 1.0. */
void xpath_advise(Buffer *out, const char *xpath);

#endif
