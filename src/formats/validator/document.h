/* A user's XML document as libxml2's tree, with the place of each element in the source. */
#ifndef VALIDATOR_DOCUMENT_H
#define VALIDATOR_DOCUMENT_H

#include "base/journal.h"
#include "formats/dtd/loader.h"

/* The arena owns the result, which is NULL unless the text is well-formed. With XML_PARSE_DTDVALID
 * among libxml2's `options`, it is validated as it is read, if has_declarations(). Errors are left
 * in the loader. */
xmlDoc *document_read(Loader *loader, Slice xml, int options);

/* Whether a DTD was loaded for the document, or its internal subset declares elements. */
bool has_declarations(const xmlDoc *document);

/* Validates a document that has no DOCTYPE, and adds to the loader's errors. */
void document_validate(Loader *loader, xmlDoc *document, xmlDtd *dtd);

/* Like unsoup_check(). If `file_access` is not NULL, it also reads the DTD that the document names.
 */
unsoup_status validate_document(Slice xml, const char *dtd, const FileAccess *file_access,
                                EventSink sink);

#endif
