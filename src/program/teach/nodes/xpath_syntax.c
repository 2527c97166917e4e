#include "program/teach/nodes/table.h"
#include "program/teach/xpath_advice.h"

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
    Slice rewritten = ARENA_FORMAT(out->arena, "id(%.*s/%s", SLICE_ARGS(slice_between(xpath, step)),
                                   step + strlen("/id("));
    if (!advise_on_id_step(out, rewritten.at))
        buffer_format(out, ONLY_VERSION_1 "where a function cannot be a step: write %s",
                      rewritten.at);
    return true;
}

void xpath_advise(Buffer *out, const char *xpath) {
    enum { LONGEST_REWRITTEN = 300 };
    if (strlen(xpath) <= LONGEST_REWRITTEN && advise_on_id_step(out, xpath))
        return;
    for (size_t i = 0; i < COUNT_OF(xpath_advice); i++) {
        if (strstr(xpath, xpath_advice[i].sign)) {
            buffer_format(out, ONLY_VERSION_1 "%s", xpath_advice[i].advice);
            return;
        }
    }
}
