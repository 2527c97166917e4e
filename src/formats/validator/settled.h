/* The questions that libxml2's validator need hear only once, because its DTD leaves no room for
 * another answer: whether an attribute that takes any text is valid, and whether an element that
 * requires no attribute has them all. Else it would spend most of its time on looking up the same
 * declarations. */
#ifndef VALIDATOR_SETTLED_H
#define VALIDATOR_SETTLED_H

#include "formats/dtd/compat.h"

enum { CHECK_CACHE_BITS = 11 };

/* All zeros is an empty one. A question may push another out, which is then cache again. */
typedef struct {
    struct CachedCheck {
        const xmlChar *element, *attribute;
        bool always_passes;
    } slots[1 << CHECK_CACHE_BITS];
} CheckCache;

/* False the first time, when the caller must ask the validator. With no attribute, the question is
 * about those that the element requires. The names have no prefix, and are known by their addresses
 * in the DTD's dictionary; see parser_share_names(). */
bool can_skip_check(CheckCache *cache, xmlDtd *dtd, const xmlChar *element,
                    const xmlChar *attribute);

#endif
