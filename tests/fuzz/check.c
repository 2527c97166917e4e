/* libFuzzer target: no document, DTD or module crashes or hangs unsoup_check(), and it never
 * refuses one without a word. */
#include "support/outcome.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void count_errors(unsoup_event *event, void *count) {
    if (unsoup_event_kind(event) == UNSOUP_ERROR && unsoup_event_message(event)[0])
        *(size_t *)count += 1;
    (void)unsoup_event_column(event);
}

static void check(Slice xml, const char *dtd) {
    size_t errors = 0;
    unsoup_status status = unsoup_check(xml.at, xml.length, dtd, count_errors, &errors);
    if ((status == UNSOUP_OK) != (errors == 0) || status == UNSOUP_NO_MEMORY)
        abort();
}

/* What follows a form feed is a DTD, and then a DTD's module. It may name no file of its own. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Slice rest = {(const char *)data, size};
    Slice xml = slice_split(&rest, '\f');
    check(xml, NULL);
    if (!rest.length || slice_find(rest, SLICE("SYSTEM")) || slice_find(rest, SLICE("PUBLIC")))
        return 0;
    char *module = write_temporary(rest);
    char *dtd = write_dtd_including(module);
    check(xml, module);
    check(xml, dtd);
    remove_temporary(dtd);
    remove_temporary(module);
    return 0;
}
