/* All that differs between libxml2 2.9 and 2.15.
 *
 * Later versions deprecate the parts of a content model, and validating without a tree, but offer
 * nothing in their place. Only this file may use what is deprecated. */
#ifndef DTD_COMPAT_H
#define DTD_COMPAT_H

#include <libxml/parser.h>
#include <libxml/valid.h>
#include <stdbool.h>

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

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

#endif
