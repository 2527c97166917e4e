/* The last stage before the check: lays the tree out, and has it serialized. */
#ifndef OUTPUT_WRITE_H
#define OUTPUT_WRITE_H

#include "repair/page/page.h"

/* As XHTML. Returns the depth of what was written. */
size_t write_xhtml(Page *page, Buffer *out, bool indents);

/* As the tree stands, for a DTD of the user's. */
void write_xml(Page *page, Buffer *out);

/* layout.c: the encoding declaration, and the white space that an HTML parser drops or moves. */
void lay_out_document(Page *page);
void lay_out_fragment(Page *page);

/* indent.c */
void indent(Page *page);

#endif
