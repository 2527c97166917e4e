/* All that differs between libxml2 2.9 and 2.15.
 *
 * Later versions deprecate the parts of a content model, and validating without a tree, but offer
 * nothing in their place. Only this file may use what is deprecated. */
#ifndef DTD_COMPAT_H
#define DTD_COMPAT_H

#include <libxml/HTMLparser.h>
#include <libxml/parser.h>
#include <libxml/valid.h>
#include <stdbool.h>

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

/* ---- Errors and hooks ---- */

#if LIBXML_VERSION >= 21200
typedef const xmlError HeardError;
#else
typedef xmlError HeardError;
#endif

/* Whether the parser gave up with this error, on entities that loop or some other excess. */
static inline bool is_runaway(int code) {
#if LIBXML_VERSION >= 21300
    if (code == XML_ERR_RESOURCE_LIMIT)
        return true;
#endif
    return code == XML_ERR_ENTITY_LOOP;
}

/* What libxml2 calls for each node that this thread makes or frees. */
typedef struct {
    xmlRegisterNodeFunc made;
    xmlDeregisterNodeFunc freed;
} NodeHooks;

/* Returns the hooks that were set before. */
static inline NodeHooks swap_node_hooks(NodeHooks hooks) {
    NodeHooks before = {xmlRegisterNodeDefaultValue, xmlDeregisterNodeDefaultValue};
    xmlRegisterNodeDefaultValue = hooks.made;
    xmlDeregisterNodeDefaultValue = hooks.freed;
    return before;
}

/* Returns the thread's last error as it was before. The strings change owner and are not copied. */
static inline xmlError swap_last_error(xmlError error) {
    xmlError before = xmlLastError;
    *(xmlError *)&xmlLastError = error;
    return before;
}

/* ---- The parser ---- */

static inline int parser_depth(const xmlParserCtxt *parser) {
    return parser->nodeNr;
}

static inline void parser_stop_validating(xmlParserCtxt *parser) {
    parser->validate = 0;
}

static inline void parser_allow_huge_text(xmlParserCtxt *parser) {
    parser->options |= XML_PARSE_HUGE;
}

/* Has a new parser give the names that the document knows their addresses in its dictionary, which
 * does not grow. Returns false if memory ran out. */
static inline bool parser_share_names(xmlParserCtxt *parser, const xmlDoc *document) {
    xmlDict *names = xmlDictCreateSub(document->dict);
    if (names) {
        xmlDictFree(parser->dict);
        parser->dict = names;
    }
    return names;
}

/* Whether the parser is reading the document's own bytes: no DTD, entity or recoded text. */
static inline bool parser_reads_source(const xmlParserCtxt *parser) {
    const xmlParserInput *input = parser->input;
    return parser->inputNr == 1 && !input->filename && input->buf && !input->buf->encoder;
}

/* From 2.13 on, a module whose text is at hand is read without its name, so what it includes would
 * be looked for in the wrong folder. Returns false if memory ran out. */
static inline bool parser_name_modules(xmlParserCtxt *parser) {
#if LIBXML_VERSION >= 21300
    for (int i = 0; i < parser->inputNr; i++) {
        xmlParserInput *input = parser->inputTab[i];
        if (input->filename || !input->entity || !input->entity->URI)
            continue;
        input->filename = (char *)xmlStrdup(input->entity->URI);
        if (!input->filename)
            return false;
    }
#endif
    (void)parser;
    return true;
}

/* For the same reason, an error in a module would be put where the module is included. */
static inline void error_place_in_module(xmlError *error) {
#if LIBXML_VERSION >= 21300
    const xmlParserCtxt *parser = error->ctxt;
    for (int i = parser ? parser->inputNr : 0; i--;) {
        const xmlParserInput *input = parser->inputTab[i];
        if (input->entity && input->entity->URI) {
            error->file = (char *)input->entity->URI;
            error->line = input->line;
            error->int2 = input->col;
            return;
        }
    }
#endif
    (void)error;
}

/* When 2.9 gives up on runaway parameter entities, it spins unless it is stopped. */
static inline void error_stop_runaway(const xmlError *error) {
#if LIBXML_VERSION < 21100
    xmlParserCtxt *parser = error->code == XML_ERR_ENTITY_LOOP ? error->ctxt : NULL;
    if (parser && parser->instate == XML_PARSER_DTD)
        xmlStopParser(parser);
#endif
    (void)error;
}

static inline bool is_html4_entity(const xmlChar *name) {
    return htmlEntityLookup(name);
}

/* ---- Declarations ---- */

/* A name in a content model, or a pair of particles. */
typedef struct {
    xmlElementContentType type;
    xmlElementContentOccur occurrence;
    const xmlChar *prefix, *name;
    const xmlElementContent *first, *second;
} Particle;

static inline Particle particle_of(const xmlElementContent *content) {
    return (Particle){content->type, content->ocur, content->prefix,
                      content->name, content->c1,   content->c2};
}

static inline const xmlEnumeration *first_choice(const xmlAttribute *declaration) {
    return declaration->tree;
}

static inline const xmlEnumeration *next_choice(const xmlEnumeration *choice) {
    return choice->next;
}

static inline const xmlChar *choice_name(const xmlEnumeration *choice) {
    return choice->name;
}

static inline bool is_value_of_type(const xmlChar *value, xmlAttributeType type) {
    return xmlValidateAttributeValue(type, value);
}

/* ---- Validating without a tree ---- */

static inline void validator_push(xmlValidCtxt *validator, xmlNode *element, const xmlChar *name) {
    xmlValidatePushElement(validator, element->doc, element, name);
}

static inline void validator_pop(xmlValidCtxt *validator) {
    xmlValidatePopElement(validator, NULL, NULL, NULL);
}

static inline void validator_add_text(xmlValidCtxt *validator, const xmlChar *text, int length) {
    xmlValidatePushCData(validator, text, length);
}

/* NULL if the value needs no change. The caller frees the result. */
static inline xmlChar *validator_normalize(xmlValidCtxt *validator, xmlNode *element,
                                           const xmlChar *name, const xmlChar *value) {
    return xmlValidCtxtNormalizeAttributeValue(validator, element->doc, element, name, value);
}

static inline void validator_check_attribute(xmlValidCtxt *validator, xmlAttr *attribute,
                                             const xmlChar *value) {
    xmlValidateOneAttribute(validator, attribute->doc, attribute->parent, attribute, value);
}

static inline void validator_check_namespace(xmlValidCtxt *validator, xmlNode *element, xmlNs *ns) {
    xmlValidateOneNamespace(validator, element->doc, element,
                            element->ns ? element->ns->prefix : NULL, ns, ns->href);
}

/* Between a push and its pop, this looks for required attributes and leaves content alone. */
static inline void validator_check_required(xmlValidCtxt *validator, xmlNode *element) {
    xmlValidateOneElement(validator, element->doc, element);
}

static inline void validator_check_references(xmlValidCtxt *validator, xmlDoc *document) {
    xmlValidateDocumentFinal(validator, document);
}

/* Frees the document's tables of IDs and of references to them, and gives it these. */
static inline void replace_id_tables(xmlDoc *document, void *ids, void *references) {
    xmlFreeIDTable(document->ids);
    xmlFreeRefTable(document->refs);
    document->ids = ids;
    document->refs = references;
}

#pragma GCC diagnostic pop

#endif
