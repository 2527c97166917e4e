#include "formats/validator/bare_parser.h"

#include "formats/validator/check.h"

#include <libxml/HTMLparser.h>
#include <libxml/parserInternals.h>

xmlParserCtxt *bare_parser_new(Faults *faults) {
    xmlParserCtxt *parser = xmlNewParserCtxt();
    if (parser) {
        *parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC};
        parser->userData = faults;
    }
    faults->out_of_memory |= !parser;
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

/* Only the name matters, so any HTML entity is replaced as if it were &quot;. */
static xmlEntity *get_html_entity(void *context, const xmlChar *name) {
    (void)context;
    return htmlEntityLookup(name) ? xmlGetPredefinedEntity(as_xml("quot")) : NULL;
}

bool is_well_formed(Arena *arena, Slice utf8) {
    require_parsable_size(arena, utf8);
    Faults *faults = arena_alloc(arena, sizeof *faults);
    faults_begin(faults, NULL, NULL);
    xmlParserCtxt *parser = bare_parser_new(faults);
    bool well_formed = false;
    if (parser) {
        parser->sax->getEntity = get_html_entity;
        bare_parser_run(parser, utf8);
        well_formed = parser->wellFormed;
        xmlFreeParserCtxt(parser);
    }
    faults_end(faults);
    if (faults->out_of_memory)
        arena_out_of_memory(arena);
    return well_formed;
}
