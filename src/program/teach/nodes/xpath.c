/* libxml2 limits neither the time nor the memory of an XPath expression. So a child process
 * evaluates it, and a thread there ends the process when it is over a limit. */
#include "base/utf8.h"
#include "formats/dtd/libxml_errors.h"
#include "program/teach/child.h"
#include "program/teach/nodes/table.h"
#include "program/teach/text.h"

#include <libxml/xpath.h>
#include <libxml/xpathInternals.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { LIMIT_SECONDS = 5, ROWS_PER_FURTHER_SECOND = 100000, LIMIT_MEBIBYTES = 1024 };
enum { QUOTED_BYTES = 200 }; /* How much of an expression a message quotes. */

/* The child's exit status. Its output is the value for VALUE, or a message for BAD_EXPRESSION. For
 * SELECTED it is pointers to the nodes, which fork() leaves the same in both processes. */
typedef enum { SELECTED, BAD_EXPRESSION = 10, VALUE, TOO_DEEP, TOO_SLOW, TOO_LARGE } ChildStatus;

typedef struct {
    NodeTable *table;
    const char *xpath;
    char *operands; /* A copy of `xpath`, which take_operand() changes. */
    FILE *reply;    /* The child's standard output. */
    long seconds;
    LibxmlErrors errors;
} Query;

/* ---- In the child ---- */

static long peak_mebibytes(void) {
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    usage.ru_maxrss >>= 10; /* This system counts in bytes. */
#endif
    return usage.ru_maxrss >> 10;
}

static void *watch(void *query) {
    long at_first = peak_mebibytes();
    while (clock() / CLOCKS_PER_SEC < ((const Query *)query)->seconds) {
        if (peak_mebibytes() - at_first > LIMIT_MEBIBYTES)
            _exit(TOO_LARGE);
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    }
    _exit(TOO_SLOW);
}

/* Names are matched as the document writes them: with its prefixes, or with none. */
static xmlXPathContext *new_context(const Query *query) {
    xmlDoc *document = query->table->document;
    /* The DOCTYPE is not a node in XPath, but libxml2's axes would walk into it. */
    xmlUnlinkNode((xmlNode *)document->intSubset);
    xmlXPathContext *context = xmlXPathNewContext(document);
    for (size_t i = query->table->rows.count; context && i--;) {
        xmlNode *node = query->table->rows.items[i].node;
        if (node->type != XML_ELEMENT_NODE)
            continue;
        if (node->ns && !node->ns->prefix)
            node->ns = NULL;
        for (const xmlNs *ns = node->nsDef; ns; ns = ns->next)
            if (ns->prefix)
                xmlXPathRegisterNs(context, ns->prefix, ns->href);
    }
    return context;
}

/* libxml2 takes quadratic time for a union `a | b`, so we evaluate each operand alone. This takes
 * the next one off `rest`, which is NULL after the last. */
static const char *take_operand(char **rest) {
    char *operand = *rest;
    char *end = operand + (xpath_find_outermost(operand, '|') - operand);
    *rest = *end ? end + 1 : NULL;
    *end = '\0';
    return operand;
}

static ChildStatus explain(const LibxmlErrors *errors) {
    if (errors->out_of_memory)
        return TOO_LARGE;
    if (errors->count &&
        errors->items[0].code == XML_XPATH_EXPRESSION_OK + XPATH_RECURSION_LIMIT_EXCEEDED)
        return TOO_DEEP;
    dprintf(STDOUT_FILENO, "%s", errors->count ? errors->items[0].message : "it is not valid");
    return BAD_EXPRESSION;
}

static xmlXPathObject *result_of(const Query *query, xmlXPathContext *context, const char *xpath) {
    context->node = (xmlNode *)context->doc;
    xmlXPathObject *result = xmlXPathEval(as_xml(xpath), context);
    return query->errors.out_of_memory ? NULL : result;
}

/* `result` is for one operand. If there are others, the whole expression is evaluated again. */
static ChildStatus give_value(const Query *query, xmlXPathContext *context,
                              xmlXPathObject *result) {
    if (*xpath_find_outermost(query->xpath, '|'))
        result = result_of(query, context, query->xpath);
    if (!result)
        return explain(&query->errors);
    const xmlChar *value = xmlXPathCastToString(result);
    return value && fputs(as_chars(value), query->reply) >= 0 ? VALUE : TOO_LARGE;
}

static ChildStatus select_operand(Query *query, xmlXPathContext *context, const char *operand) {
    xmlXPathObject *result = result_of(query, context, operand);
    if (!result)
        return explain(&query->errors);
    if (result->type != XPATH_NODESET)
        return give_value(query, context, result);
    for (int i = 0; result->nodesetval && i < result->nodesetval->nodeNr; i++) {
        xmlNode *node = result->nodesetval->nodeTab[i];
        if (node->type == XML_ATTRIBUTE_NODE || has_row(node))
            node->_private = node;
    }
    xmlXPathFreeObject(result);
    return SELECTED;
}

static void send_if_marked(const Query *query, void *mark) {
    if (mark)
        (void)fwrite(&mark, sizeof mark, 1, query->reply);
}

static int evaluate(void *argument) {
    Query *query = argument;
    libxml_errors_begin(&query->errors, NULL, NULL);
    xmlXPathContext *context = new_context(query);
    query->reply = fdopen(STDOUT_FILENO, "w");
    pthread_t watcher;
    if (!context || !query->reply || pthread_create(&watcher, NULL, watch, query))
        return TOO_LARGE;
    ChildStatus status = SELECTED;
    for (char *rest = query->operands; rest && status == SELECTED;)
        status = select_operand(query, context, take_operand(&rest));
    for (size_t i = 0; status == SELECTED && i < query->table->rows.count; i++) {
        const xmlNode *node = query->table->rows.items[i].node;
        send_if_marked(query, node->_private);
        for (const xmlAttr *each = attributes_of(node); each; each = each->next)
            send_if_marked(query, each->_private);
    }
    return fflush(query->reply) || ferror(query->reply) ? TOO_LARGE : (int)status;
}

/* ---- In the parent ---- */

_Noreturn static void refuse(const Query *query, int status, Buffer *message) {
    Arena *arena = query->table->arena;
    Place place = PAGE_PLACE(NOWHERE);
    Slice start = utf8_prefix(slice_of(query->xpath), QUOTED_BYTES);
    const char *subject = text_format(arena, "the XPath expression \"%.*s%s\"", SLICE_ARGS(start),
                                      *slice_end(start) ? "..." : "");
    if (status == TOO_SLOW)
        arena_fail(arena, UNSOUP_LIMIT, place, "limit: %s was stopped after %ld seconds", subject,
                   query->seconds);
    if (status == TOO_LARGE)
        arena_fail(arena, UNSOUP_LIMIT, place,
                   "limit: %s needs too much memory; it may have %d MiB, and sets of 10 million "
                   "nodes",
                   subject, LIMIT_MEBIBYTES);
    if (status == TOO_DEEP)
        arena_fail(arena, UNSOUP_LIMIT, place, "limit: %s nests too deeply for libxml2", subject);
    xpath_advise(message, query->xpath);
    arena_fail(arena, UNSOUP_BAD_OPTION, place, "cannot evaluate %s: %s", subject,
               status == BAD_EXPRESSION ? buffer_text(message).at
                                        : "the process that ran it ended abnormally");
}

void table_select(NodeTable *table, const char *xpath) {
    Arena *arena = table->arena;
    Query query = {table, xpath, (char *)arena_copy_string(arena, xpath),
                   .seconds = LIMIT_SECONDS + (long)(table->rows.count / ROWS_PER_FURTHER_SECOND)};
    Buffer reply = {.arena = arena};
    int status = child_run(evaluate, &query, SLICE(""), &reply);
    if (status == VALUE) {
        table->value = buffer_text(&reply);
        return;
    }
    if (status != SELECTED)
        refuse(&query, status, &reply);
    xmlNode **selected = (void *)reply.bytes;
    for (size_t i = 0; i < reply.length / sizeof *selected; i++)
        selected[i]->_private = selected[i];
    table_keep_marked(table);
}
