/* A parser that fetches nothing by itself. What a document or a DTD refers to comes from the files
 * built in, by their IDs, or from the DTD that the user named and the files which that includes. */
#ifndef DTD_LOADER_H
#define DTD_LOADER_H

#include "formats/dtd/faults.h"
#include "formats/dtd/module.h"

typedef struct {
    Arena *arena;
    const DtdSource *dtd; /* Stands in for the external subset, unless it is NULL. */
    const Permit *permit; /* With one, and no `dtd`, that becomes the one the document names. */
    xmlParserCtxt *parser;
    Faults faults;
    Slice xml;
    size_t expanded; /* Bytes of entities. */
} Loader;

Loader *loader_new(Arena *arena, const DtdSource *dtd);

/* The loader that a SAX handler was called for. */
static inline Loader *loader_of(void *parser) {
    return ((xmlParserCtxt *)parser)->_private;
}

/* Parses once, with entities expanded. The arena owns the result, which is NULL unless the text is
 * well-formed. `options` and `locate` are as for libxml2 and for faults_begin(). */
xmlDoc *loader_parse(Loader *loader, Slice xml, int options,
                     void (*locate)(void *loader, const xmlError *, Fault *));

#endif
