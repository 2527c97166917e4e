#include "check/settled.h"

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

bool is_settled(Asked *asked, xmlDtd *dtd, Question question) {
    uint64_t key = (uint64_t)(uintptr_t)question.element << 16 ^ (uintptr_t)question.attribute;
    struct AskedQuestion *slot = &asked->slots[key * 0x9E3779B97F4A7C15U >> (64 - QUESTION_BITS)];
    if (slot->question.element == question.element &&
        slot->question.attribute == question.attribute)
        return slot->is_settled;
    slot->question = question;
    slot->is_settled =
        question.attribute
            ? takes_any_text(xmlGetDtdAttrDesc(dtd, question.element, question.attribute))
            : requires_nothing(xmlGetDtdElementDesc(dtd, question.element));
    return false;
}
