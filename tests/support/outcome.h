/* A conversion through the public interface, with all that it said. */
#ifndef SUPPORT_OUTCOME_H
#define SUPPORT_OUTCOME_H

#include "base/slice.h"
#include "unsoup.h"

typedef struct {
    unsoup_status status;
    char *xhtml;  /* Empty when there is no result. */
    char *events; /* A line each: "LINE:COLUMN: KIND: MESSAGE [RULE]". */
} Outcome;

/* Aborts if the options do not load. */
unsoup_converter *load_converter(unsoup_options options);

Outcome convert_with(unsoup_converter *converter, Slice html);

/* Loads a converter for this one page. A failure to load is the outcome too. */
Outcome convert_once(unsoup_options options, Slice html);

void outcome_free(Outcome *outcome);

/* The options for one of the kinds of result. Last would come a fragment under `any`, which has no
 * doctype to show that it is a result already, and so is not promised to be stable. */
unsoup_options options_numbered(unsigned number);
enum { OPTION_SETS = 17 };

/* NULL if the outcome keeps the promises that hold for any input: it is valid, and converting it
 * again changes nothing. Only a binary file, or one beyond a limit, may be refused. */
const char *broken_promise(unsoup_converter *converter, const Outcome *outcome);

/* Writes a file that lasts until it is passed to remove_temporary(). */
char *write_temporary(Slice content);
void remove_temporary(char *path);

/* Such a file with a DTD that only includes the module at this path. */
char *write_dtd_including(const char *module);

#endif
