/* The forms that attribute values must have. */
#include "base/xml_characters.h"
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
    if (type->type == VALUE_CDATA)
        return true;
    if (type->type == VALUE_CHOICE)
        return is_a_choice(type, value);
    bool is_token = type->type == VALUE_NMTOKEN || type->type == VALUE_NMTOKENS;
    bool is_list = type->type == VALUE_IDREFS || type->type == VALUE_NMTOKENS;
    bool (*is_item)(Slice) = is_token ? is_xml_nmtoken : is_xml_name;
    return is_list ? is_list_of(is_item, value) : is_item(value);
}
