/* The forms that attribute values must have. */
#include "base/xml_names.h"
#include "formats/dtd/grammar.h"

/* One or more items, with one space between each two. */
static bool is_list_of(bool (*is_item)(Slice), Slice text) {
    if (!text.length || text.at[text.length - 1] == ' ')
        return false;
    while (text.length)
        if (!is_item(slice_split(&text, ' ')))
            return false;
    return true;
}

static bool is_a_choice(const AttributeType *type, Slice value) {
    for (size_t i = 0; i < type->choice_count; i++)
        if (slice_equals(type->choices[i], value))
            return true;
    return false;
}

bool grammar_allows_value(const AttributeType *type, Slice value) {
    if (type->fixed.at)
        return slice_equals(type->fixed, value);
    switch (type->type) {
    case VALUE_CDATA:
        return true;
    case VALUE_ID:
    case VALUE_IDREF:
    case VALUE_ENTITY:
        return is_xml_name(value);
    case VALUE_IDREFS:
        return is_list_of(is_xml_name, value);
    case VALUE_NMTOKEN:
        return is_xml_nmtoken(value);
    case VALUE_NMTOKENS:
        return is_list_of(is_xml_nmtoken, value);
    case VALUE_CHOICE:
        return is_a_choice(type, value);
    }
    return false;
}
