/* The differences between the versions of libxml2 from 2.9 to 2.15.
 *
 * Later versions deprecate the fields of a content model and of the parser, and validating without
 * a tree, but offer no replacement. So that warning is off in the files that include this one. */
#ifndef DTD_COMPAT_H
#define DTD_COMPAT_H

#include <libxml/parser.h>
#include <libxml/valid.h>
#include <stdbool.h>

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

#if LIBXML_VERSION >= 21200
typedef const xmlError HandlerError;
#else
typedef xmlError HandlerError;
#endif

/* Whether the error means that entities refer to themselves or expand too much. */
static inline bool is_entity_loop(int code) {
#if LIBXML_VERSION >= 21300
    if (code == XML_ERR_RESOURCE_LIMIT)
        return true;
#endif
    return code == XML_ERR_ENTITY_LOOP;
}

/* The callbacks that libxml2 calls for each node that this thread creates or frees. */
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

/* From 2.13 on, libxml2 forgets the file name of a module whose text we supply, and would look in
 * the wrong folder for the files that it includes. Returns false if memory ran out. */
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

/* For the same reason, libxml2 would report an error in a module at the line that includes it. */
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

/* After a loop of parameter entities, libxml2 2.9 runs forever unless we stop it. */
static inline void error_stop_entity_loop(const xmlError *error) {
#if LIBXML_VERSION < 21100
    xmlParserCtxt *parser = error->code == XML_ERR_ENTITY_LOOP ? error->ctxt : NULL;
    if (parser && parser->instate == XML_PARSER_DTD)
        xmlStopParser(parser);
#endif
    (void)error;
}

#endif
