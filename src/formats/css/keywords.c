#include "formats/css/keywords.h"

#define AS_SLICE(symbol, text) {text, sizeof(text) - 1},
static const Slice TEXTS[KEYWORD_OTHER] = {CSS_KEYWORDS(AS_SLICE)};

Keyword css_keyword(Slice text) {
    for (unsigned keyword = 0; keyword < KEYWORD_OTHER; keyword++)
        if (TEXTS[keyword].length == text.length && *TEXTS[keyword].at == to_lower(*text.at) &&
            slice_equals_folded(text, TEXTS[keyword]))
            return keyword;
    return KEYWORD_OTHER;
}

Slice css_keyword_text(Keyword keyword) {
    return TEXTS[keyword];
}
