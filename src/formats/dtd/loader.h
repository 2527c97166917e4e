/* A libxml2 parser that opens no file or URL by itself. A DTD or entity comes from our built-in
 * files, or from a DTD that the user allowed and the files that it includes. */
#ifndef DTD_LOADER_H
#define DTD_LOADER_H

#include "formats/dtd/dtd.h"
#include "formats/dtd/libxml_errors.h"

typedef struct {
    Arena *arena;
    const DtdSource *dtd;          /* If not NULL, it replaces the DTD that the DOCTYPE names. */
    const FileAccess *file_access; /* If set, and `dtd` is NULL, the DOCTYPE's DTD is read. */
    xmlParserCtxt *parser;
    LibxmlErrors errors;
    Slice xml;
    size_t expanded; /* Bytes that entities have expanded to so far. */
} Loader;

Loader *loader_new(Arena *arena, const DtdSource *dtd);

/* The loader that a SAX handler was called for. */
static inline Loader *loader_of(void *parser) {
    return ((xmlParserCtxt *)parser)->_private;
}

/* Parses once, with entities expanded. The arena owns the result, which is NULL unless the text is
 * well-formed. `options` and `locate` are as for libxml2 and for libxml_errors_begin(). */
xmlDoc *loader_parse(Loader *loader, Slice xml, int options,
                     void (*locate)(void *loader, const xmlError *, LibxmlError *));

#endif
