/* Writes a tree as bytes that an XML parser and an HTML parser read alike. */
#ifndef SERIALIZE_WRITER_H
#define SERIALIZE_WRITER_H

#include "repair/page/page.h"

typedef struct {
    Page *page;
    Buffer out;

    /* Says which elements are EMPTY. If it is NULL, names that XML forbids are left out. */
    const Grammar *grammar;
    bool is_xhtml; /* False with --dtd: no namespaces, and no element is special. */
    size_t depth;  /* The depth of the deepest element so far. */
} Writer;

/* elements.c */
void write_node(Writer *writer, Node *root);

/* text.c */
void write_text(Writer *writer, Slice text);
void write_value(Writer *writer, Slice value);
void write_comment(Writer *writer, Node *comment);

/* code.c: the content of a script or style element. */
void write_code(Writer *writer, Node *element);

/* Whether each < and & is already in a CDATA section whose start is hidden in a comment. */
bool code_is_xml_safe(Slice code);

#endif
