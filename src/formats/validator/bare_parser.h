/* A libxml2 parser with no handlers. It builds no tree, and cannot load or expand an entity. */
#ifndef VALIDATOR_BARE_PARSER_H
#define VALIDATOR_BARE_PARSER_H

#include "formats/dtd/libxml_errors.h"

/* Call these between libxml_errors_begin() and libxml_errors_end(). The parser is NULL if memory
 * ran out. */
xmlParserCtxt *bare_parser_new(LibxmlErrors *errors);
void bare_parser_run(xmlParserCtxt *parser, Slice xml);

/* A SAX handler. Only the name matters, so any entity of HTML 4 is read as if it were &quot;. */
xmlEntity *get_html_entity(void *context, const xmlChar *name);

#endif
