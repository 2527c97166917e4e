/* libFuzzer target: any bytes give a valid result, which a second conversion leaves alone. */
#include "support/outcome.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* The length chooses the options, so that any page is a seed. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static unsoup_converter *converters[OPTION_SETS];
    unsoup_converter **converter = &converters[size % OPTION_SETS];
    if (!*converter)
        *converter = load_converter(options_numbered((unsigned)(size % OPTION_SETS)));
    Outcome outcome = convert_with(*converter, (Slice){(const char *)data, size});
    const char *broken = broken_promise(*converter, &outcome);
    if (broken) {
        (void)fprintf(stderr, "%s\n%s%s\n", outcome.xhtml, outcome.events, broken);
        abort();
    }
    outcome_free(&outcome);
    return 0;
}
