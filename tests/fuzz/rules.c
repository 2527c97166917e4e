/* libFuzzer target: no rules file crashes or hangs the loader, or the automaton that runs it. */
#include "support/outcome.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define PAGE                                                                                      \
    "<html><head><title>a</title><body bgcolor=red>b<p id=1 align=center><b><a href=#1>c<p>d</b>" \
    "<table><form><tr><td><input name=e><td>f</table><ul><li>g<svg><g/></svg><!-- h --></html>"

#define DTD                                                                              \
    "<!ELEMENT html (head?, body)><!ELEMENT head (#PCDATA)><!ELEMENT body (p | table)*>" \
    "<!ELEMENT p (#PCDATA)><!ATTLIST p id ID #REQUIRED><!ELEMENT table (tr+)>"           \
    "<!ELEMENT tr (td+)><!ELEMENT td ANY><!ELEMENT input EMPTY>"

/* The length chooses between a built-in target and a DTD that the tokenizer drives. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *rules = write_temporary((Slice){(const char *)data, size});
    char *dtd = size % 4 ? write_temporary(SLICE(DTD)) : NULL;
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.rules = rules;
    options.dtd = dtd;
    Outcome outcome = convert_once(options, SLICE(PAGE));
    if (outcome.status != UNSOUP_OK && !strstr(outcome.events, ": error: "))
        abort();
    outcome_free(&outcome);
    remove_temporary(rules);
    if (dtd)
        remove_temporary(dtd);
    return 0;
}
