/* The CSS keywords that the style stage needs to recognize. */
#ifndef CSS_KEYWORDS_H
#define CSS_KEYWORDS_H

#include "base/slice.h"

#include <stdint.h>

/* clang-format off */
#define CSS_KEYWORDS(X) \
    X(XX_SMALL, "xx-small") X(X_SMALL, "x-small") X(SMALL, "small") X(MEDIUM, "medium") \
    X(LARGE, "large") X(X_LARGE, "x-large") X(XX_LARGE, "xx-large") X(XXX_LARGE, "xxx-large") \
    X(SMALLER, "smaller") X(LARGER, "larger") X(MONOSPACE, "monospace") \
    X(BLOCK, "block") X(LIST_ITEM, "list-item") X(FLEX, "flex") X(GRID, "grid") \
    X(INLINE_BLOCK, "inline-block") X(INLINE_TABLE, "inline-table") X(INLINE_FLEX, "inline-flex") \
    X(TABLE, "table") X(TABLE_ROW, "table-row") X(TABLE_ROW_GROUP, "table-row-group") \
    X(TABLE_HEADER_GROUP, "table-header-group") X(TABLE_FOOTER_GROUP, "table-footer-group") \
    X(TABLE_CAPTION, "table-caption") X(CENTER, "center") \
    X(TABLE_CELL, "table-cell") X(LEFT, "left") X(RIGHT, "right") X(ABSOLUTE, "absolute") \
    X(FIXED, "fixed") X(PRE, "pre") X(PRE_WRAP, "pre-wrap") X(PRE_LINE, "pre-line") \
    X(NOWRAP, "nowrap") X(HIDDEN, "hidden") X(AUTO, "auto") X(SCROLL, "scroll") \
    X(BASELINE, "baseline") X(NORMAL, "normal") X(NONE, "none") X(INHERIT, "inherit")
/* clang-format on */

#define AS_ENUMERATOR(symbol, text) KEYWORD_##symbol,
typedef enum {
    CSS_KEYWORDS(AS_ENUMERATOR) KEYWORD_OTHER,
    KEYWORD_BY_SIDE /* A border style: each side is drawn if its width is not 0. */
} Keyword;
#undef AS_ENUMERATOR

/* Sets of keywords are written IS(LEFT) | IS(RIGHT). */
typedef uint64_t Keywords;
_Static_assert(KEYWORD_BY_SIDE < 64, "a set of keywords is a uint64_t");
#define IS(symbol) ((Keywords)1 << KEYWORD_##symbol)

Keyword css_keyword(Slice text);

/* For any keyword before KEYWORD_OTHER. */
Slice css_keyword_text(Keyword keyword);

static inline bool is_font_size_keyword(Keyword keyword) {
    return keyword <= KEYWORD_XXX_LARGE;
}

#endif
