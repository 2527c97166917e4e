/* For the benchmark: calls unsoup_to_xhtml() on a small page, as often as its argument says. */
#include "unsoup.h"

#include <stdlib.h>

int main(int argc, char **argv) {
    static const char page[] = "<title>Kites</title><p>We fly on <b>Sundays.<p>Bring string</b>.";
    for (long calls = argc > 1 ? strtol(argv[1], NULL, 10) : 1; calls > 0; calls--) {
        char *xhtml = NULL;
        unsoup_status status = unsoup_to_xhtml(page, sizeof page - 1, &xhtml);
        free(xhtml);
        if (status != UNSOUP_OK)
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
