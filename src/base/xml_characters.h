/* The characters that XML 1.0 allows in text and in names. All text is UTF-8. */
#ifndef BASE_XML_CHARACTERS_H
#define BASE_XML_CHARACTERS_H

#include "base/simd.h"
#include "base/slice.h"

/* The length of the forbidden character that `text` starts with, or 0. `text` is not empty. */
static inline size_t xml_forbidden_length(Slice text) {
    unsigned char c = (unsigned char)text.at[0];
    if (c < ' ')
        return c != '\n' && c != '\t' && c != '\r';
    return slice_starts(text, SLICE("\xEF\xBF\xBE")) || slice_starts(text, SLICE("\xEF\xBF\xBF"))
               ? strlen("\xEF\xBF\xBE")
               : 0;
}

/* Finds the bytes that may start a forbidden character, and "\r", which XML reads as "\n". */
static inline SimdBytes simd_suspect_in_xml(SimdBytes bytes) {
    SimdBytes allowed = simd_equal(bytes, '\n') | simd_equal(bytes, '\t');
    return (simd_below(bytes, ' ') & ~allowed) | simd_equal(bytes, '\xEF');
}

/* XML's productions NameChar, Name and Nmtoken. */
bool is_xml_name_character(uint32_t c);
bool is_xml_name(Slice text);
bool is_xml_nmtoken(Slice text);

#endif
