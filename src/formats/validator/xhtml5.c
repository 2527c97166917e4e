#include "formats/validator/check.h"

#include "base/slice.h"

const char *xhtml5_type(const char *parent, const char *uri, const char *name) {
    if (uri && strcmp(uri, "http://www.w3.org/1999/xhtml") != 0)
        return "foreign";
    if (strchr(name, '-'))
        return "custom";
    return parent && strcmp(parent, "dl") == 0 && strcmp(name, "div") == 0 ? "dl-group" : name;
}

bool xhtml5_always_allows(const char *type, const char *prefix, const char *attribute) {
    Slice name = slice_of(attribute);
    return (prefix && strcmp(prefix, "epub") == 0) || slice_starts(name, SLICE("data-")) ||
           slice_starts(name, SLICE("aria-")) || slice_starts(name, SLICE("on")) ||
           strcmp(type, "foreign") == 0 || strcmp(type, "custom") == 0 ||
           strcmp(type, "embed") == 0;
}
