/* DTDs, as libxml2 reads them. */
#ifndef DTD_DTD_H
#define DTD_DTD_H

#include "base/arena.h"

#include <libxml/tree.h>

/* Where a DTD comes from; enough to read it again for another thread. */
typedef struct {
    const char *id;   /* Of a built-in DTD, as for flat_dtd(); NULL for any other. */
    const char *path; /* For messages, and to find the files that it includes. */
    Slice text;
} DtdSource;

/* The arena owns the result. Fails with UNSOUP_BAD_OPTION, and the file and line of a mistake. */
xmlDtd *dtd_read(Arena *arena, const DtdSource *source);

#endif
