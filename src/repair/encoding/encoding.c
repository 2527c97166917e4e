#include "repair/encoding/encoding.h"

#include "repair/encoding/encodings.h"

const Encoding *find_encoding(Slice label) {
    label = slice_trim(label);
    for (size_t i = 0; i < COUNT_OF(encodings); i++)
        if (slice_equals_folded(label, slice_of(encodings[i].name)) ||
            slice_has_word(slice_of(encodings[i].labels), label, true))
            return &encodings[i];
    return NULL;
}
