/* The private side of unsoup.h: a loaded converter, and the conversion of one page. */
#ifndef API_CONVERTER_H
#define API_CONVERTER_H

#include "convert/lint/links.h"
#include "formats/validator/check.h"
#include "look/style/style.h"
#include "repair/automaton/machine.h"

#include <pthread.h>

typedef struct {
    const char *title; /* For messages, such as "XHTML 1.0 Strict". */
    const char *name;  /* As in unsoup_result.doctype, and after `loosen` in a rule. */
    const char *rules; /* A built-in rules file; NULL with --dtd. */
    const char *dtd;   /* A public ID or a built-in file; NULL with --dtd. */
    Declarations form;
    bool is_xhtml5;
} TargetKind;

typedef struct {
    const TargetKind *kind;
    DtdSource dtd_source;
    xmlDtd *spare_dtd; /* With --dtd: the first checker reuses this parsed DTD. */
    const Grammar *grammar;
    RuleBook book;
} Target;

enum { MAX_TARGETS = 4 };

/* One thread's memory, which it reuses for each page. */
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
    bool keeps_source_map;  /* For event_result_excerpt(). Set it before any page is converted. */

    /* A page starts with the first target. A rule may move it on to a looser one. */
    Target targets[MAX_TARGETS];
    Name target_names[MAX_TARGETS + 1];
    size_t target_count;
    Name first_users_name; /* Lower names come from the DTD or the built-in rules. */

    pthread_mutex_t lock; /* Protects `idle` and the spare DTDs. */
    Workspace *idle;
};

/* A style sheet is mended (given copies of its rules for renamed elements) for the strictest target
 * doctype. That is right for the looser doctypes too. */
static inline SheetTarget sheet_target(const unsoup_converter *converter) {
    return (SheetTarget){&converter->targets[0].book, converter->targets[0].grammar, USUAL_PREFIX};
}

/* Makes a result of `fields`, and moves `text` into it from its arena; see arena_disown(). */
unsoup_status result_new(unsoup_result fields, Buffer *text, EventSink sink,
                         unsoup_result **result);

/* An attempt can pause before each of these stages, and within the conform pass. */
typedef enum { STAGE_READ, STAGE_CONFORM, STAGE_LINKS, STAGE_STYLE, STAGE_WRITE, STAGE_DONE } Stage;

/* One page's conversion. Fill in the first fields; the rest start as zeros. */
typedef struct {
    unsoup_converter *converter;
    Arena *arena;
    unsoup_site *site; /* The page's site, or NULL. */
    const char *name;  /* The page's name. It may be NULL if there is no site. */
    Slice input;
    const Observer *observer; /* Sees each step; may be NULL. */

    size_t target; /* An index in converter->targets. */
    size_t depth;  /* How deeply the last attempt's result is nested. */
    bool is_too_deep;
    Source source;          /* The decoded page, which later attempts reuse... */
    size_t decoding_events; /* ...with this many events at the start of the journal. */
    const Page *reading;    /* If set, a copy of this takes the place of the read pass. */
    CodeCache *code_cache;  /* Attempts may share one. */
    Stage stage;
    Page page;
    Machine machine;
    Assets *assets; /* This and the next three go from one stage to a later one. */
    const Cascade *cascade;
    Map originals;
    bool has_regions;
    Buffer output;
} Conversion;

static inline Target *conversion_target(const Conversion *conversion) {
    return &conversion->converter->targets[conversion->target];
}

static inline bool has_xhtml_name(const Conversion *conversion) {
    return conversion->name && slice_ends_folded(slice_of(conversion->name), SLICE(".xhtml"));
}

/* workspace.c. Borrowing gives NULL when out of memory. The checker is for the text `xml`. */
Workspace *workspace_borrow(unsoup_converter *converter);
void workspace_return(unsoup_converter *converter, Workspace *workspace);
Checker *workspace_checker(Workspace *workspace, const Conversion *conversion, Slice xml);

/* Whether the converter is for lint, and judges by today's HTML rather than by an XHTML doctype. */
static inline bool lints_as_html(const unsoup_options *options) {
    return options->flags & UNSOUP_LINT && options->doctype >= UNSOUP_AUTO;
}

/* Decodes the page, and sets it up for the first stage. Call it inside arena_try(). */
void conversion_start(Conversion *conversion);

/* These functions leave their work in `page`. After a failure, the reason is in the arena. */

/* Decodes the page and runs the read pass. With --dtd, it runs the conform pass instead. */
unsoup_status conversion_read(Conversion *conversion);

/* Pass these to arena_try() with a Conversion. The first runs every stage once, except validation.
 * The second runs up to the next pause. */
void conversion_attempt(void *context);
void conversion_advance(void *context);

/* rule_errors.c: like conversion_attempt(), but its error messages name the user's rules. */
unsoup_status conversion_attempt_watched(Conversion *conversion);

/* attempts.c: converts the page, more than once if the target changes. It may empty the arena. */
unsoup_status conversion_run(Conversion *conversion);

/* Sends the page's events to the sink, and then the error if `status` is one. */
void conversion_deliver(const Conversion *conversion, unsoup_status status, EventSink sink);

/* prolog.c, for --dtd: skips the doctype's internal subset, and chooses the root element. */
void read_prolog(Page *page);

/* lint.c: like unsoup_lint(), and it also checks the page's links, unless `site` is NULL. */
unsoup_status lint_in_site(unsoup_converter *converter, const LinkSite *site, const char *name,
                           Slice html, EventSink sink);

/* file_kind.c: a quick look at a file's bytes, to decide whether to convert it at all. */
typedef struct {
    const char *not_a_page; /* Why the file is not a whole page, or NULL. */
    bool is_binary;
    bool starts_like_page;
} FileKindGuess;

FileKindGuess guess_file_kind(const unsoup_converter *converter, Slice bytes);

/* rule_lint.c: sends a note for each likely mistake in the user's rules, such as a typo. */
void lint_rules(const unsoup_converter *converter, EventSink sink);

#endif
