/* Collects libxml2's errors, so that it prints none. The functions that take no arena never call
 * longjmp(), so they are safe inside libxml2's callbacks. */
#ifndef DTD_LIBXML_ERRORS_H
#define DTD_LIBXML_ERRORS_H

#include "base/arena.h"
#include "formats/dtd/compat.h"

enum { MAX_LIBXML_ERRORS = 50 };

typedef struct {
    int code; /* An xmlParserErrors. */
    uint32_t line, column;
    uint32_t offset; /* In the document's bytes, or NOWHERE. */
    char file[256];  /* Empty for the document itself. */
    char message[400];
} LibxmlError;

typedef struct {
    LibxmlError items[MAX_LIBXML_ERRORS];
    size_t count; /* The length of `items`. `total` also counts the errors that did not fit. */
    size_t total;
    bool out_of_memory;

    /* May be NULL. It can give an error a more exact place than libxml2 does. */
    void (*locate)(void *context, const xmlError *error, LibxmlError *saved);
    void *context;

    /* The thread's earlier handlers, hooks and last error, which libxml_errors_end() restores. */
    xmlStructuredErrorFunc structured;
    xmlGenericErrorFunc generic;
    void *structured_context, *generic_context;
    NodeHooks hooks;
    xmlError last_error;
} LibxmlErrors;

/* Between these two calls, libxml2's errors go to the list, and the node hooks of the program that
 * uses our library are off. libxml2 keeps this state per thread. */
void libxml_errors_begin(LibxmlErrors *errors,
                         void (*locate)(void *, const xmlError *, LibxmlError *), void *context);
void libxml_errors_end(LibxmlErrors *errors);

/* Adds an error of our own at the parser's place, and stops the parser. */
void libxml_errors_stop(LibxmlErrors *errors, xmlParserCtxt *parser, int code, const char *format,
                        ...) PRINTF_LIKE(4);

/* Converts the error to a Failure with `status`, or with UNSOUP_LIMIT if a limit of libxml2 was
 * exceeded. The Failure's file name points into the error. */
Failure libxml_error_as_failure(const LibxmlError *saved, unsoup_status status);

/* Fails with UNSOUP_LIMIT if the text is too long for libxml2, which counts bytes in an int. */
void require_parsable_size(Arena *arena, Slice text);

static inline const xmlChar *as_xml(const char *text) {
    return (const xmlChar *)text;
}

static inline const char *as_chars(const xmlChar *text) {
    return (const char *)text;
}

#endif
