/* libFuzzer target: lint takes any bytes, and each mistake is in order and marks its own line. */
#include "unsoup.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_mark(unsoup_event *event) {
    size_t mark = 0;
    const char *excerpt = unsoup_event_excerpt(event, &mark);
    if (mark + unsoup_event_length(event) > strlen(excerpt) || !*unsoup_event_message(event))
        abort();
}

static void check_event(unsoup_event *event, void *context) {
    size_t *last_line = context;
    size_t line = unsoup_event_line(event);
    if (line < *last_line)
        abort();
    *last_line = line;
    check_mark(event);
    if (unsoup_event_related(event))
        check_mark(unsoup_event_related(event));
}

/* The length chooses the doctype, so that any page is a seed. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static unsoup_converter *converters[UNSOUP_ANY + 1];
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = (unsoup_doctype)(size % (UNSOUP_ANY + 1));
    options.flags = UNSOUP_LINT;
    unsoup_converter **converter = &converters[options.doctype];
    if (!*converter && unsoup_new(&options, NULL, NULL, converter) != UNSOUP_OK)
        abort();
    size_t last_line = 0;
    unsoup_status status =
        unsoup_lint(*converter, NULL, (const char *)data, size, check_event, &last_line);
    /* A binary file is refused as a whole. A refusal at some line means that a rule is missing. */
    if (status > UNSOUP_INVALID && last_line)
        abort();
    return 0;
}
