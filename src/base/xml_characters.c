#include "base/xml_characters.h"

#include "base/utf8.h"

static bool is_name_start(uint32_t c) {
    static const uint32_t ranges[][2] = {{0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},
                                         {0x370, 0x37D},   {0x37F, 0x1FFF},  {0x200C, 0x200D},
                                         {0x2070, 0x218F}, {0x2C00, 0x2FEF}, {0x3001, 0xD7FF},
                                         {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
    if (c < 0x80)
        return is_letter((char)c) || c == '_' || c == ':';
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (c >= ranges[i][0] && c <= ranges[i][1])
            return true;
    return false;
}

bool is_xml_name_character(uint32_t c) {
    return is_name_start(c) || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == 0xB7 ||
           (c >= 0x300 && c <= 0x36F) || c == 0x203F || c == 0x2040;
}

bool is_xml_nmtoken(Slice text) {
    for (Slice rest = text; rest.length;) {
        uint32_t c = (unsigned char)rest.at[0];
        size_t length = c < 0x80 ? 1 : utf8_decode(rest, &c);
        if (!length || !is_xml_name_character(c))
            return false;
        rest = slice_from(rest, length);
    }
    return text.length > 0;
}

bool is_xml_name(Slice text) {
    uint32_t first = 0;
    return is_xml_nmtoken(text) && utf8_decode(text, &first) && is_name_start(first);
}
