/* With --root, the DTD that a document names may be read, and its modules, inside the root only. */
#ifndef CLI_PERMIT_H
#define CLI_PERMIT_H

#include "formats/dtd/module.h"
#include "program/request/request.h"

typedef struct {
    Permit permit;
    const Request *request;
    Path folder;
} RootPermit;

/* The permit for the document at `path`, kept in `storage`; NULL without --root, or with --dtd. */
const Permit *permit_for(const Request *request, const char *path, RootPermit *storage);

#endif
