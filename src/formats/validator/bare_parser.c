#include "formats/validator/bare_parser.h"

#include "formats/validator/check.h"

#include <libxml/HTMLparser.h>
#include <libxml/parserInternals.h>

xmlParserCtxt *bare_parser_new(LibxmlErrors *errors) {
    xmlParserCtxt *parser = xmlNewParserCtxt();
    if (parser) {
        *parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC};
        parser->userData = errors;
    }
    errors->out_of_memory |= !parser;
    return parser;
}

void bare_parser_run(xmlParserCtxt *parser, Slice xml) {
    int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC;
    if (xml.length > XML_MAX_TEXT_LENGTH)
        options |= XML_PARSE_HUGE;
    if (!xml.length)
        xml = SLICE(" ");
    xmlFreeDoc(xmlCtxtReadMemory(parser, xml.at, (int)xml.length, NULL, NULL, options));
}

xmlEntity *get_html_entity(void *context, const xmlChar *name) {
    (void)context;
    return htmlEntityLookup(name) ? xmlGetPredefinedEntity(as_xml("quot")) : NULL;
}

bool is_well_formed(Arena *arena, Slice utf8) {
    require_parsable_size(arena, utf8);
    LibxmlErrors *errors = arena_alloc(arena, sizeof *errors);
    libxml_errors_begin(errors, NULL, NULL);
    xmlParserCtxt *parser = bare_parser_new(errors);
    bool well_formed = false;
    if (parser) {
        parser->sax->getEntity = get_html_entity;
        bare_parser_run(parser, utf8);
        well_formed = parser->wellFormed;
        xmlFreeParserCtxt(parser);
    }
    libxml_errors_end(errors);
    if (errors->out_of_memory)
        arena_out_of_memory(arena);
    return well_formed;
}
