/* The text of a file that a DTD includes. */
#ifndef DTD_MODULE_H
#define DTD_MODULE_H

#include "formats/dtd/dtd.h"

/* Leave to read the DTD that a document names, and the files which that includes. */
typedef struct {
    const char *folder; /* Where the document's relative addresses start. */
    const char *(*why_refused)(const char *path,
                               const void *context); /* NULL for a file to read. */
    const void *context;
} Permit;

/* The DTD at a document's system ID. Fails with UNSOUP_BAD_OPTION. */
DtdSource module_read_dtd(Arena *arena, const char *system_id, const Permit *permit);

/* Reads the local file that `uri` names, in the encoding that its first bytes or its text
 * declaration give. The result is UTF-8 without that declaration, followed by a NUL. Fails with
 * UNSOUP_BAD_OPTION. `permit` is NULL for a DTD that the user named. */
Slice module_read(Arena *arena, const char *uri, const Permit *permit);

#endif
