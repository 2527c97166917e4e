/* A document's elements and texts, numbered so that the XPath axes become comparisons. */
#ifndef TEACH_TABLE_H
#define TEACH_TABLE_H

#include "base/buffer.h"
#include "base/vector.h"

#include <libxml/tree.h>

typedef struct {
    xmlNode *node;
    const char *dewey;
    size_t pre, post, start, end, level;
    size_t parent; /* 0 for the root. */
    bool kept;
} Row;

typedef struct {
    Arena *arena;
    xmlDoc *document;
    VECTOR(Row) rows; /* In preorder. */
} NodeTable;

/* Elements have one, and texts that are not blank. */
bool has_row(const xmlNode *node);

/* Every row is kept at first. */
NodeTable table_of(Arena *arena, xmlDoc *document);

/* Keeps the rows that the expression selects, and those of the attributes that it selects. Fails
 * with UNSOUP_LIMIT if it costs too much. */
void table_select(NodeTable *table, const char *xpath);

void table_write_csv(const NodeTable *table, Buffer *out);
void table_write_sql(const NodeTable *table, Buffer *out);

#endif
