/* Hands what libxml2's parser reads straight to libxml2's validator, without building a tree. */
#ifndef VALIDATOR_STREAM_H
#define VALIDATOR_STREAM_H

#include "formats/dtd/faults.h"

typedef struct Stream Stream;

/* With no DTD, only the depth of elements is checked. */
Stream *stream_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5, Faults *faults);

/* Puts the stream's handlers on a parser that has none, for a document of `length` bytes. */
void stream_begin(Stream *stream, xmlParserCtxt *parser, size_t length);

/* Checks the references to IDs if the document was well-formed, and forgets the document. */
void stream_end(Stream *stream);

#endif
