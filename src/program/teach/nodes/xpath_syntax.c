#include "program/teach/nodes/table.h"

#define ONLY_VERSION_1 "; this is XPath 1.0, "

const char *xpath_find_outermost(const char *text, char wanted) {
    char quote = '\0';
    for (int depth = 0; *text && (*text != wanted || quote || depth); text++) {
        if (*text == quote)
            quote = '\0';
        else if (!quote && strchr("'\"", *text))
            quote = *text;
        else if (!quote)
            depth += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
    }
    return text;
}

/* As in country/id(@capital), where version 1.0 has id(country/@capital). */
static bool advise_on_id_step(Buffer *out, const char *xpath) {
    const char *step = xpath_find_outermost(xpath, '/');
    while (*step && !slice_starts(slice_of(step), SLICE("/id(")))
        step = xpath_find_outermost(step + 1, '/');
    if (!*step || *xpath_find_outermost(xpath, '|'))
        return false;
    Buffer rewritten = {.arena = out->arena};
    buffer_format(&rewritten, "id(%.*s/%s", SLICE_ARGS(slice_between(xpath, step)),
                  step + strlen("/id("));
    if (!advise_on_id_step(out, buffer_text(&rewritten).at))
        buffer_format(out, ONLY_VERSION_1 "where a function cannot be a step: write %s",
                      buffer_text(&rewritten).at);
    return true;
}

void xpath_advise(Buffer *out, const char *xpath) {
    enum { LONGEST_REWRITTEN = 300 };
    static const struct {
        const char *sign, *advice;
    } version_2[] = {
        {"/id(", "where a function cannot be a step: for a/id(@b) write id(a/@b)"},
        {"/string(", "where a function cannot be a step; the column `text` has each node's string"},
        {"/name(", "where a function cannot be a step; the column `name` has each node's name"},
        {"/(", "where a union cannot be a step: for a/(b|c) write a/b | a/c"},
        {"exists(", "so for exists(a) write boolean(a)"},
        {"empty(", "so for empty(a) write not(a)"},
        {"ends-with(", "so for ends-with(a, 'bc') write substring(a, string-length(a) - 1) = 'bc'"},
        {"-case(", "so change case with translate(a, 'ABC', 'abc')"},
        {"distinct-values(", "so for distinct-values(//a) write //a[not(. = preceding::a)]"},
        {"max(", "so for max(//a) write //a[not(. < //a)]"},
        {"min(", "so for min(//a) write //a[not(. > //a)]"},
        {"avg(", "so for avg(a) write sum(a) div count(a)"},
        {"matches(", "which has no regular expressions, but contains() and starts-with()"},
        {" except ", "so for a except b write a[count(. | b) != count(b)]"},
        {" intersect ", "so for a intersect b write a[count(. | b) = count(b)]"},
        {" eq ", "so for a eq b write a = b"},
        {" satisfies ", "which has no quantifiers, but a[b] holds if some a has b"},
        {" return ", "which has no `for`, but paths and predicates"}};
    if (strlen(xpath) <= LONGEST_REWRITTEN && advise_on_id_step(out, xpath))
        return;
    for (size_t i = 0; i < COUNT_OF(version_2); i++) {
        if (strstr(xpath, version_2[i].sign)) {
            buffer_format(out, ONLY_VERSION_1 "%s", version_2[i].advice);
            return;
        }
    }
}
