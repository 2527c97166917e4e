#include "teach/table.h"

#include "grammar/faults.h"

#include <libxml/xpath.h>
#include <libxml/xpathInternals.h>

typedef struct {
    NodeTable *table;
    size_t post, tags;
} Counters;

static bool has_row(const xmlNode *node) {
    return node->type == XML_ELEMENT_NODE || (node->type == XML_TEXT_NODE && !xmlIsBlankNode(node));
}

/* The parser has bounded the depth. */
static void number(Counters *counters, xmlNode *node, const Row *parent, size_t place) {
    NodeTable *table = counters->table;
    Buffer dewey = {.arena = table->arena};
    buffer_format(&dewey, "%s%s%zu", parent->dewey, parent->pre ? "." : "", place);
    Row row = {.node = node,
               .dewey = buffer_text(&dewey).at,
               .pre = table->rows.count + 1,
               .start = ++counters->tags,
               .level = parent->level + 1,
               .parent = parent->pre,
               .kept = true};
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

/* Names are matched as the document writes them: with its prefixes, or with none. */
static xmlXPathObject *evaluate(const NodeTable *table, const char *xpath) {
    xmlXPathContext *context = xmlXPathNewContext(table->document);
    if (!context)
        return NULL;
    for (size_t i = table->rows.count; i--;) {
        xmlNode *node = table->rows.items[i].node;
        if (node->type != XML_ELEMENT_NODE)
            continue;
        if (node->ns && !node->ns->prefix)
            node->ns = NULL;
        for (const xmlNs *ns = node->nsDef; ns; ns = ns->next)
            if (ns->prefix)
                xmlXPathRegisterNs(context, ns->prefix, ns->href);
    }
    context->node = (xmlNode *)table->document;
    xmlXPathObject *result = xmlXPathEval(as_xml(xpath), context);
    xmlXPathFreeContext(context);
    return result;
}

static void free_result(void *result) {
    xmlXPathFreeObject(result);
}

static const xmlNodeSet *selection(const NodeTable *table, const char *xpath) {
    Faults *faults = arena_alloc(table->arena, sizeof *faults);
    faults_begin(faults, NULL, NULL);
    xmlXPathObject *result = evaluate(table, xpath);
    faults_end(faults);
    arena_own(table->arena, result, free_result);
    if (faults->out_of_memory)
        arena_out_of_memory(table->arena);
    if (!result)
        arena_fail(table->arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "cannot evaluate the XPath expression \"%s\": %s", xpath,
                   faults->count ? faults->items[0].message : "it is not valid");
    if (result->type != XPATH_NODESET)
        arena_fail(table->arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "the XPath expression \"%s\" gives a value, not nodes", xpath);
    return result->nodesetval;
}

void table_select(NodeTable *table, const char *xpath) {
    const xmlNodeSet *nodes = selection(table, xpath);
    for (size_t i = 0; i < table->rows.count; i++) {
        table->rows.items[i].kept = false;
        table->rows.items[i].node->_private = &table->rows.items[i];
    }
    for (int i = 0; nodes && i < nodes->nodeNr; i++) {
        const xmlNode *node = nodes->nodeTab[i];
        if (node->type == XML_ATTRIBUTE_NODE)
            node = node->parent;
        if (has_row(node))
            ((Row *)node->_private)->kept = true;
    }
}
