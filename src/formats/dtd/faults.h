/* Hears libxml2's complaints, so that it prints none. Nothing here fails through an arena, so all
 * of it may be called under libxml2's frames. */
#ifndef DTD_FAULTS_H
#define DTD_FAULTS_H

#include "base/arena.h"
#include "formats/dtd/compat.h"

enum { FAULTS_KEPT = 50 };

typedef struct {
    int code; /* An xmlParserErrors. */
    uint32_t line, column;
    uint32_t offset; /* In the document's bytes, or NOWHERE. */
    char file[256];  /* Empty for the document itself. */
    char message[400];
} Fault;

typedef struct {
    Fault items[FAULTS_KEPT];
    size_t count; /* Of those kept. */
    size_t total;
    bool out_of_memory;

    /* Unless it is NULL, this may give a fault a better place than libxml2 does. */
    void (*locate)(void *context, const xmlError *error, Fault *fault);
    void *context;

    /* The thread's own handlers, hooks and last error, to be put back. */
    xmlStructuredErrorFunc structured;
    xmlGenericErrorFunc generic;
    void *structured_context, *generic_context;
    NodeHooks hooks;
    xmlError last_error;
} Faults;

/* Between these two calls, the errors of libxml2 on this thread go to `faults`, and the host
 * program's hooks see no node. libxml2 keeps all that for each thread, so no other is affected. */
void faults_begin(Faults *faults, void (*locate)(void *, const xmlError *, Fault *), void *context);
void faults_end(Faults *faults);

/* Adds a fault of our own at the parser's place, and stops the parser. */
void faults_stop(Faults *faults, xmlParserCtxt *parser, int code, const char *format, ...)
    PRINTF_LIKE(4);

/* The fault as a failure with `status`; or with UNSOUP_LIMIT, if it is one of libxml2's limits.
 * Its place points into the fault. */
Failure fault_as_failure(const Fault *fault, unsoup_status status);

/* Fails with UNSOUP_LIMIT if the text is too long for libxml2, which counts bytes in an int. */
void require_parsable_size(Arena *arena, Slice text);

static inline const xmlChar *as_xml(const char *text) {
    return (const xmlChar *)text;
}

static inline const char *as_chars(const xmlChar *text) {
    return (const char *)text;
}

#endif
