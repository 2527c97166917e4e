#include "formats/validator/check.h"

#include "formats/validator/stream.h"

#include <libxml/parserInternals.h>
#include <limits.h>

struct Checker {
    Faults faults;
    Stream *stream;
    xmlParserCtxt *parser;
};

/* A parser with no handlers: it declares no entity, so it can neither load nor expand one. */
static xmlParserCtxt *new_parser(Faults *faults) {
    xmlParserCtxt *parser = xmlNewParserCtxt();
    if (parser) {
        *parser->sax = (xmlSAXHandler){.initialized = XML_SAX2_MAGIC};
        parser->userData = faults;
    }
    faults->out_of_memory |= !parser;
    return parser;
}

static void parse(xmlParserCtxt *parser, Slice xml) {
    int options = XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC;
    if (xml.length > XML_MAX_TEXT_LENGTH)
        options |= XML_PARSE_HUGE;
    if (!xml.length)
        xml = SLICE(" ");
    xmlFreeDoc(xmlCtxtReadMemory(parser, xml.at, (int)xml.length, NULL, NULL, options));
}

static void require_size(Arena *arena, Slice xml) {
    if (xml.length > INT_MAX)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE), "limit: libxml2 reads at most 2 GiB");
}

Checker *checker_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5) {
    Checker *checker = arena_alloc(arena, sizeof *checker);
    checker->stream = stream_new(arena, dtd, is_xhtml5, &checker->faults);
    return checker;
}

/* A node's line stops at 65535; the parser's goes on. */
static void locate(void *context, const xmlError *error, Fault *fault) {
    const Checker *checker = context;
    if (error->code != XML_DTD_UNKNOWN_ID && (!fault->line || fault->line >= USHRT_MAX) &&
        checker->parser && checker->parser->input)
        fault->line = (uint32_t)checker->parser->input->line;
}

bool checker_accepts(Checker *checker, Slice xml, Journal *journal) {
    require_size(journal->arena, xml);
    Faults *faults = &checker->faults;
    checker->parser = NULL;
    faults_begin(faults, locate, checker);
    checker->parser = new_parser(faults);
    if (checker->parser) {
        stream_begin(checker->stream, checker->parser, xml.length);
        parse(checker->parser, xml);
        stream_end(checker->stream);
        xmlFreeParserCtxt(checker->parser);
    }
    faults_end(faults);
    if (faults->out_of_memory)
        arena_out_of_memory(journal->arena);
    for (size_t i = 0; i < faults->count; i++)
        journal_say(journal, UNSOUP_ERROR, "invalid", NOWHERE, "line %u of the output: %s",
                    faults->items[i].line, faults->items[i].message);
    if (faults->total > faults->count)
        journal_say(journal, UNSOUP_ERROR, "invalid", NOWHERE, "the output has %zu more faults",
                    faults->total - faults->count);
    return !faults->total;
}

/* Any predefined entity will do: only the name is in question. */
static xmlEntity *get_html_entity(void *context, const xmlChar *name) {
    (void)context;
    return is_html4_entity(name) ? xmlGetPredefinedEntity(as_xml("quot")) : NULL;
}

bool is_well_formed(Arena *arena, Slice utf8) {
    require_size(arena, utf8);
    Faults *faults = arena_alloc(arena, sizeof *faults);
    faults_begin(faults, NULL, NULL);
    xmlParserCtxt *parser = new_parser(faults);
    bool well_formed = false;
    if (parser) {
        parser->sax->getEntity = get_html_entity;
        parse(parser, utf8);
        well_formed = parser->wellFormed;
        xmlFreeParserCtxt(parser);
    }
    faults_end(faults);
    if (faults->out_of_memory)
        arena_out_of_memory(arena);
    return well_formed;
}
