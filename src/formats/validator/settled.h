/* The questions that libxml2's validator need hear only once, because its DTD leaves no room for
 * another answer: whether an attribute that takes any text is valid, and whether an element that
 * requires no attribute has them all. Else it would spend most of its time on looking up the same
 * declarations. */
#ifndef VALIDATOR_SETTLED_H
#define VALIDATOR_SETTLED_H

#include "formats/dtd/compat.h"

enum { QUESTION_BITS = 11 };

/* All zeros is an empty one. A question may push another out, which is then asked again. */
typedef struct {
    struct Question {
        const xmlChar *element, *attribute;
        bool is_settled;
    } slots[1 << QUESTION_BITS];
} Asked;

/* False the first time, when the caller must ask the validator. With no attribute, the question is
 * about those that the element requires. The names have no prefix, and are known by their addresses
 * in the DTD's dictionary; see parser_share_names(). */
bool is_settled(Asked *asked, xmlDtd *dtd, const xmlChar *element, const xmlChar *attribute);

#endif
