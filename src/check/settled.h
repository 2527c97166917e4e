/* The questions that libxml2's validator need hear only once in a document, because its DTD leaves
 * no room for another answer: whether an attribute that takes any text is valid, and whether an
 * element that requires no attribute has them all. Else it would spend most of its time on looking
 * up the same declarations. */
#ifndef CHECK_SETTLED_H
#define CHECK_SETTLED_H

#include "grammar/compat.h"

/* The names have no prefix, and are known by their addresses in the parser's dictionary. With no
 * attribute, the question is about those that the element requires. */
typedef struct {
    const xmlChar *element, *attribute;
} Question;

enum { QUESTION_BITS = 9 };

/* All zeros is an empty one. A question may push another out, which is then asked again. */
typedef struct {
    struct AskedQuestion {
        Question question;
        bool is_settled;
    } slots[1 << QUESTION_BITS];
} Asked;

/* False the first time, when the caller must ask the validator. */
bool is_settled(Asked *asked, xmlDtd *dtd, Question question);

#endif
