#include "formats/validator/check_cache.h"

#include <stdint.h>

static bool requires_nothing(const xmlElement *element) {
    if (!element || element->etype == XML_ELEMENT_TYPE_UNDEFINED)
        return false;
    const xmlAttribute *attribute = element->attributes;
    while (attribute && attribute->def != XML_ATTRIBUTE_REQUIRED)
        attribute = attribute->nexth;
    return !attribute;
}

static bool takes_any_text(const xmlAttribute *attribute) {
    return attribute && attribute->atype == XML_ATTRIBUTE_CDATA &&
           attribute->def != XML_ATTRIBUTE_FIXED;
}

/* Only a pointer into the DTD's dictionary means the same name in the next document too. */
static bool is_name_in_dtd(const xmlDtd *dtd, const xmlChar *name) {
    return xmlDictOwns(dtd->doc->dict, name) == 1;
}

bool can_skip_check(CheckCache *cache, xmlDtd *dtd, const xmlChar *element,
                    const xmlChar *attribute) {
    uint64_t key = (uint64_t)(uintptr_t)element << 16 ^ (uintptr_t)attribute;
    struct CachedCheck *slot = &cache->slots[key * 0x9E3779B97F4A7C15U >> (64 - CHECK_CACHE_BITS)];
    if (slot->element == element && slot->attribute == attribute)
        return slot->always_passes;
    *slot = (struct CachedCheck){element, attribute, is_name_in_dtd(dtd, element)};
    if (attribute)
        slot->always_passes &= is_name_in_dtd(dtd, attribute) &&
                               takes_any_text(xmlGetDtdAttrDesc(dtd, element, attribute));
    else
        slot->always_passes &= requires_nothing(xmlGetDtdElementDesc(dtd, element));
    return false;
}
