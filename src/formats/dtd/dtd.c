#include "formats/dtd/dtd.h"

#include "formats/dtd/grammar.h"
#include "formats/dtd/loader.h"

#include <errno.h>
#include <libxml/SAX2.h>

/* We check declarations ourselves, because some versions of libxml2 do so only in validation. */
static void refuse(xmlParserCtxt *parser, const char *problem, const xmlChar *name) {
    libxml_errors_stop(&loader_of(parser)->errors, parser, XML_DTD_LOAD_ERROR, "%s %s", problem,
                       name);
}

static xmlDtd *dtd_of(const xmlParserCtxt *parser) {
    return parser->myDoc->extSubset;
}

static void declare_element(void *parser, const xmlChar *name, int type,
                            xmlElementContent *content) {
    const xmlElement *element = xmlGetDtdElementDesc(dtd_of(parser), name);
    if (element && element->etype != XML_ELEMENT_TYPE_UNDEFINED)
        refuse(parser, "Redefinition of element", name);
    else
        xmlSAX2ElementDecl(parser, name, type, content);
}

static void declare_notation(void *parser, const xmlChar *name, const xmlChar *public_id,
                             const xmlChar *system_id) {
    if (xmlGetDtdNotationDesc(dtd_of(parser), name))
        refuse(parser, "Redefinition of notation", name);
    else
        xmlSAX2NotationDecl(parser, name, public_id, system_id);
}

static int count_ids(const xmlElement *element) {
    int count = 0;
    for (const xmlAttribute *each = element ? element->attributes : NULL; each; each = each->nexth)
        count += each->atype == XML_ATTRIBUTE_ID;
    return count;
}

static void declare_attribute(void *parser, const xmlChar *owner, const xmlChar *name, int type,
                              int presence, const xmlChar *default_value, xmlEnumeration *choices) {
    xmlSAX2AttributeDecl(parser, owner, name, type, presence, default_value, choices);
    /* When libxml2 2.9 has no memory to store a declaration, it drops it without an error. */
    if (errno == ENOMEM && !xmlGetDtdAttrDesc(dtd_of(parser), owner, name))
        loader_of(parser)->errors.out_of_memory = true;
    if (default_value && !xmlValidateAttributeValue((xmlAttributeType)type, default_value))
        refuse(parser, "An invalid default value for attribute", name);
    if (type == XML_ATTRIBUTE_ID && count_ids(xmlGetDtdElementDesc(dtd_of(parser), owner)) > 1)
        refuse(parser, "A second ID attribute for element", owner);
}

xmlDtd *dtd_read(Arena *arena, const DtdSource *source) {
    DtdSource found = {.path = source->path ? source->path : "DTD", .text = source->text};
    if (source->id)
        found = (DtdSource){.path = source->id, .text = flat_dtd(arena, source->id)};
    Loader *loader = loader_new(arena, &found);
    loader->parser->sax->elementDecl = declare_element;
    loader->parser->sax->notationDecl = declare_notation;
    loader->parser->sax->attributeDecl = declare_attribute;
    xmlDoc *holder = loader_parse(
        loader, SLICE("<?xml version='1.0' standalone='no'?><!DOCTYPE _><_/>"), 0, NULL);
    if (loader->errors.count) {
        Failure failure = libxml_error_as_failure(&loader->errors.items[0], UNSOUP_BAD_OPTION);
        arena_fail(arena, failure.status,
                   failure.place.file ? failure.place : FILE_PLACE(found.path, 0), "%s",
                   failure.message);
    }
    if (!holder->extSubset)
        arena_out_of_memory(arena);
    return holder->extSubset;
}
