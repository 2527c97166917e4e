#include "formats/validator/document.h"

#include "base/bounds.h"

#include <libxml/SAX2.h>
#include <libxml/valid.h>

bool has_declarations(const xmlDoc *document) {
    return document->extSubset || (document->intSubset && document->intSubset->elements);
}

/* Stores in the element where its start tag is in the source. That is not known in a DTD, in an
 * entity, or in text that libxml2 has converted from another encoding. */
static void note_place(Loader *loader, xmlNode *element) {
    const xmlParserInput *input = loader->parser->input;
    if (loader->parser->inputNr != 1 || input->filename || !input->buf || input->buf->encoder)
        return;
    const xmlChar *tag = input->cur;
    while (tag > input->base && *tag != '<')
        tag--;
    size_t offset = input->consumed + (size_t)(tag - input->base);
    if (offset < loader->xml.length)
        element->_private = (void *)(loader->xml.at + offset);
}

/* libxml2's limits on text length guard against entity expansion. With no entities, lift them. */
static void start_root(xmlParserCtxt *parser) {
    const xmlDoc *document = parser->myDoc;
    if (!has_declarations(document))
        parser->validate = 0;
    if (!loader_of(parser)->dtd && (!document->intSubset || !document->intSubset->children))
        parser->options |= XML_PARSE_HUGE;
}

static void start_element(void *context, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                          int attribute_count, int defaulted_count, const xmlChar **attributes) {
    xmlParserCtxt *parser = context;
    Loader *loader = loader_of(parser);
    bool in_document = parser == loader->parser;
    if (in_document && !parser->nodeNr && parser->myDoc)
        start_root(parser);
    if (parser->nodeNr > LIMIT_OUTPUT_DEPTH) {
        libxml_errors_stop(&loader->errors, parser, XML_ERR_NO_MEMORY,
                           "elements nest more than %d levels below the root", LIMIT_OUTPUT_DEPTH);
        return;
    }
    xmlSAX2StartElementNs(parser, name, prefix, uri, namespace_count, namespaces, attribute_count,
                          defaulted_count, attributes);
    if (in_document && parser->node && !parser->node->_private)
        note_place(loader, parser->node);
}

/* Reports an error about an element at its start tag, even if libxml2 noticed it later. */
static void locate(void *context, const xmlError *error, LibxmlError *saved) {
    Loader *loader = context;
    xmlNode *node = error->node;
    if (!node || node->type != XML_ELEMENT_NODE)
        return;
    if (!node->_private && node == loader->parser->node)
        note_place(loader, node);
    if (node->_private)
        saved->offset = (uint32_t)((const char *)node->_private - loader->xml.at);
    else if (node != loader->parser->node || node->children)
        saved->column = 0;
}

xmlDoc *document_read(Loader *loader, Slice xml, int options) {
    loader->parser->sax->startElementNs = start_element;
    return loader_parse(loader, xml, XML_PARSE_BIG_LINES | options, locate);
}

void document_validate(Loader *loader, xmlDoc *document, xmlDtd *dtd) {
    libxml_errors_begin(&loader->errors, locate, loader);
    xmlValidCtxt *validator = xmlNewValidCtxt();
    if (validator) {
        xmlValidateDtd(validator, document, dtd);
        xmlFreeValidCtxt(validator);
    }
    libxml_errors_end(&loader->errors);
    if (!validator || loader->errors.out_of_memory)
        arena_out_of_memory(loader->arena);
}
