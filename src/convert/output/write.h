/* The last stage before validation: adds line breaks, and serializes the tree. */
#ifndef OUTPUT_WRITE_H
#define OUTPUT_WRITE_H

#include "repair/page/page.h"

/* Returns how deeply the result is nested. */
size_t write_xhtml(Page *page, Buffer *out, bool indents);

/* Like write_xhtml(), but writes the tree as it is. With --dtd, `is_xhtml` is false. */
size_t write_tree(Page *page, Buffer *out, bool is_xhtml);

/* layout.c: the encoding declaration, and the white space that an HTML parser drops or moves. */
void lay_out_document(Page *page);
void lay_out_fragment(Page *page);

/* indent.c */
void indent(Page *page);

#endif
