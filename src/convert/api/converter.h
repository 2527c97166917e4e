/* What stands behind unsoup.h: the loaded targets, and the way of a page through the stages. */
#ifndef API_CONVERTER_H
#define API_CONVERTER_H

#include "formats/validator/check.h"
#include "look/assets/assets.h"
#include "repair/automaton/machine.h"

#include <pthread.h>

typedef struct {
    const char *name;  /* As in unsoup_result.doctype, and after `loosen` in a rule. */
    const char *rules; /* A built-in file; NULL for a DTD of the user's, as is the next. */
    const char *dtd;   /* Its public ID, where it is W3C's. */
    Declarations form;
    bool is_xhtml5;
} TargetKind;

typedef struct {
    const TargetKind *kind;
    DtdSource dtd_source;
    xmlDtd *spare_dtd; /* If it was read for the grammar, it is left for the first checker. */
    const Grammar *grammar;
    RuleBook book;
} Target;

enum { MAX_TARGETS = 4 };

/* The memory that one thread needs for page after page. */
typedef struct Workspace {
    struct Workspace *next;
    Arena page_arena, checker_arena;
    Checker *checkers[MAX_TARGETS];
    bool has_checked;
} Workspace;

struct unsoup_converter {
    Arena arena;
    Names names;
    unsoup_options options; /* With copies of its strings, and its defaults filled in. */
    bool keeps_source_map;

    /* A page starts with the first, and a rule may send it on to a looser one. */
    Target targets[MAX_TARGETS];
    Name target_names[MAX_TARGETS + 1];
    size_t target_count;
    Name first_users_name; /* The earlier ones were known before the user's rules were read. */

    pthread_mutex_t lock; /* For what follows, and for the spare DTDs. */
    Workspace *idle;
};

/* Sheets are mended for the strictest target, which serves the looser ones too. */
static inline SheetTarget sheet_target(const unsoup_converter *converter) {
    return (SheetTarget){&converter->targets[0].book, converter->targets[0].grammar, USUAL_PREFIX};
}

/* Makes a result of `fields`, and moves `text` into it from its arena; see arena_disown(). */
unsoup_status result_new(unsoup_result fields, Buffer *text, EventSink sink,
                         unsoup_result **result);

/* One page's conversion. Fill in the first fields; the rest start as zeros. */
typedef struct {
    unsoup_converter *converter;
    Arena *arena;
    unsoup_site *site; /* Or NULL. */
    const char *name;  /* Or NULL, if there is no site. */
    Slice input;
    const Observer *observer; /* Or NULL. */

    size_t target; /* In converter->targets. */
    size_t depth;  /* Of the last attempt's result. */
    bool is_too_deep;
    Source source; /* Once it is decoded, with the first `decoding_events` of the journal. */
    size_t decoding_events;
    Page page;
    Machine machine;
    Buffer output;
} Conversion;

static inline Target *conversion_target(const Conversion *conversion) {
    return &conversion->converter->targets[conversion->target];
}

/* Each leaves its work in `page`, and on failure the reason in the arena. */

/* Decodes and reads. Under a DTD of the user's, that is the one pass there is. */
unsoup_status conversion_read(Conversion *conversion);

/* Every stage but the check, once, for arena_try() with a Conversion. */
void conversion_attempt(void *context);

/* rule_errors.c: the same with a user's own rules, which its error messages then name. */
unsoup_status conversion_attempt_watched(Conversion *conversion);

/* attempts.c: as many attempts as it takes to settle the target. This may empty the arena. */
unsoup_status conversion_run(Conversion *conversion);

/* Tells the audience what happened to the page, and why it failed if it did. */
void conversion_deliver(const Conversion *conversion, unsoup_status status, EventSink sink);

/* prolog.c, for --dtd: skips the doctype's internal subset, and chooses the root element. */
void read_prolog(Page *page);

/* rule_lint.c: sends a note for each likely mistake in the user's rules, such as a typo. */
void lint_rules(const unsoup_converter *converter, EventSink sink);

#endif
