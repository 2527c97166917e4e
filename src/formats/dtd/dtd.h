/* DTDs, as libxml2 reads them. */
#ifndef DTD_DTD_H
#define DTD_DTD_H

#include "base/arena.h"

#include <libxml/tree.h>

/* Where a DTD comes from; enough to read it again for another thread. */
typedef struct {
    const char *id;   /* The ID of a built-in DTD, as for flat_dtd(); otherwise NULL. */
    const char *path; /* For messages, and to find the files that it includes. */
    Slice text;
} DtdSource;

/* The arena owns the result. Fails with UNSOUP_BAD_OPTION, and the file and line of a mistake. */
xmlDtd *dtd_read(Arena *arena, const DtdSource *source);

/* Decides which files may be read when a document names its own DTD. */
typedef struct {
    const char *folder; /* The base for the document's relative URLs. */
    const char *(*why_refused)(const char *path, const void *context); /* NULL means allowed. */
    const void *context;
} FileAccess;

/* Reads the DTD that a DOCTYPE's system ID names. Fails with UNSOUP_BAD_OPTION. */
DtdSource module_read_dtd(Arena *arena, const char *system_id, const FileAccess *file_access);

/* Reads the local file that `uri` names, in the encoding that its first bytes or its text
 * declaration give. The result is UTF-8 without that declaration, followed by a NUL. Fails with
 * UNSOUP_BAD_OPTION. `file_access` is NULL for a DTD that the user named. */
Slice module_read(Arena *arena, const char *uri, const FileAccess *file_access);

#endif
