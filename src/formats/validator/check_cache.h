/* A cache of two checks that always pass: the check of an attribute that takes any text, and the
 * check for required attributes on an element that requires none. libxml2 runs each check once.
 * After that we skip it, so libxml2 does not look up the same declarations again and again. */
#ifndef VALIDATOR_CHECK_CACHE_H
#define VALIDATOR_CHECK_CACHE_H

#include "formats/dtd/compat.h"

enum { CHECK_CACHE_BITS = 11 };

/* All zeros is an empty cache. A new check replaces an older one in the same slot. */
typedef struct {
    struct CachedCheck {
        const xmlChar *element, *attribute;
        bool always_passes;
    } slots[1 << CHECK_CACHE_BITS];
} CheckCache;

/* Always false the first time. If `attribute` is NULL, it is about the check for required
 * attributes. The names have no prefix, and are compared as pointers into the DTD's dictionary. */
bool can_skip_check(CheckCache *cache, xmlDtd *dtd, const xmlChar *element,
                    const xmlChar *attribute);

#endif
