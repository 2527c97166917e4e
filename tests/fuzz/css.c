/* libFuzzer target: any bytes as a sheet and as a script. Mending only adds to the sheet, once, and
 * a page that links to both is valid and stable. */
#include "support/linked.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The length chooses the options and the page, so that any sheet is a seed. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static unsoup_converter *converters[OPTION_SETS];
    unsigned number = size % 2 ? 0 : (unsigned)(size % OPTION_SETS);
    if (!converters[number])
        converters[number] = load_converter(options_numbered(number));
    Slice bytes = {(const char *)data, size};
    const char *broken = broken_by_mending(converters[number], bytes);
    if (!broken)
        broken = broken_by_linking(converters[number], bytes, (unsigned)(size / 2));
    if (broken) {
        (void)fprintf(stderr, "%s\n", broken);
        abort();
    }
    return 0;
}
