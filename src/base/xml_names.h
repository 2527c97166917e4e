/* XML 1.0's productions for names, in UTF-8. */
#ifndef BASE_XML_NAMES_H
#define BASE_XML_NAMES_H

#include "base/slice.h"

#include <stdint.h>

bool is_xml_name_character(uint32_t code_point);
bool is_xml_name(Slice text);
bool is_xml_nmtoken(Slice text);

#endif
