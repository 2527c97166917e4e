#include "formats/validator/settled.h"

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

/* Any other address may stand for another name in the next document. */
static bool is_lasting(const xmlDtd *dtd, const xmlChar *name) {
    return xmlDictOwns(dtd->doc->dict, name) == 1;
}

bool is_settled(Asked *asked, xmlDtd *dtd, const xmlChar *element, const xmlChar *attribute) {
    uint64_t key = (uint64_t)(uintptr_t)element << 16 ^ (uintptr_t)attribute;
    struct Question *slot = &asked->slots[key * 0x9E3779B97F4A7C15U >> (64 - QUESTION_BITS)];
    if (slot->element == element && slot->attribute == attribute)
        return slot->is_settled;
    *slot = (struct Question){element, attribute, is_lasting(dtd, element)};
    if (attribute)
        slot->is_settled &= is_lasting(dtd, attribute) &&
                            takes_any_text(xmlGetDtdAttrDesc(dtd, element, attribute));
    else
        slot->is_settled &= requires_nothing(xmlGetDtdElementDesc(dtd, element));
    return false;
}
