/* The sets of elements that C code asks about. Their members are listed in rules/, not in C. */
#ifndef RULES_ELEMENT_SETS_H
#define RULES_ELEMENT_SETS_H

/* clang-format off */
#define ELEMENT_SETS(X) \
    X(BELONGS_IN_HEAD, "belongs-in-head") X(KEEPS_METADATA, "keeps-metadata") \
    X(DROPS_NEWLINE, "drops-newline") X(KEEPS_SPACE, "keeps-space") \
    X(NO_OPTION_TEXT, "no-option-text") X(WHOLE_PAGE, "whole-page") \
    X(ACTIVE, "active") X(AS_OBJECT, "as-object") X(BLOCK, "block") \
    X(CELL, "cell") X(CODE, "code") X(FALLBACK, "fallback") X(FIELD, "field") \
    X(UNDECORATED, "undecorated") X(HEADING, "heading") \
    X(PIECE, "piece") X(QUOTES_CODE, "quotes-code") X(XML_ROOT, "xml-root") \
    X(NAMED_IN_DOCUMENT, "named-in-document") X(OUTERMOST, "outermost") \
    X(QUIRKY_LIST, "quirky-list") X(QUIRKY_SIZE, "quirky-size") \
    X(TEXT_CONTROL, "text-control") X(TRIMMED_PHRASE, "trimmed-phrase") X(VOID_INLINE, "void-inline") \
    X(LIST, "list") X(MAY_OMIT_END, "may-omit-end") X(NEW_IN_HTML5, "new-in-html5") \
    X(NO_BLOCKS, "no-blocks") X(NO_PHRASES, "no-phrases") \
    X(PRESENTATIONAL, "presentational") \
    X(PLACED, "placed") X(PREFORMATTED, "preformatted") X(QUIRKY_BOTTOM, "quirky-bottom") \
    X(QUIRKY_TOP, "quirky-top") X(REPLACED, "replaced") X(SOMETIMES_SHOWN, "sometimes-shown") \
    X(SPACE_BLIND, "space-blind") X(TABLE_FRAME, "table-frame")
/* clang-format on */

#define AS_ENUMERATOR(symbol, name) SET_##symbol,
typedef enum { ELEMENT_SETS(AS_ENUMERATOR) ELEMENT_SET_COUNT } ElementSet;
#undef AS_ENUMERATOR

#endif
