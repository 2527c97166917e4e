/* Findings: what a stage can notice that no single tag shows. Each is a token, written (name) in a
 * rules file, so that what is done about it is a rule like any other. */
#ifndef RULES_FINDINGS_H
#define RULES_FINDINGS_H

#include "style/findings.h"

#define MARKUP_FINDINGS(X)                  \
    X(UNCLOSED_TITLE, "unclosed-title")     \
    X(UNCLOSED_COMMENT, "unclosed-comment") \
    X(UNCLOSED_QUOTE, "unclosed-quote")

#define AS_ENUMERATOR(symbol, name) FINDING_##symbol,
typedef enum { MARKUP_FINDINGS(AS_ENUMERATOR) STYLE_FINDINGS(AS_ENUMERATOR) FINDING_COUNT } Finding;
#undef AS_ENUMERATOR

#endif
