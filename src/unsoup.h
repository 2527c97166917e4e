/* unsoup: turns tag soup into valid XHTML that looks the same in a browser.
 *
 * For one page, call unsoup_to_xhtml(). For many pages, for options, or to hear of each repair,
 * load a converter with unsoup_new() and call unsoup_convert().
 *
 * The library keeps no global state, never ends the program and never uses the network.
 * It is not a sanitizer: a page's scripts and event handlers are kept.
 */
#ifndef UNSOUP_H
#define UNSOUP_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define UNSOUP_API __attribute__((visibility("default")))
#else
#define UNSOUP_API
#endif

/* How a call ended. With any status but UNSOUP_OK, an UNSOUP_ERROR event says why. */
typedef enum unsoup_status {
    UNSOUP_OK,         /* Success, even if there were repairs or losses. */
    UNSOUP_INVALID,    /* The document is not valid. A conversion still gives its result. */
    UNSOUP_REFUSED,    /* The input is not a page, or no transition and no rule applies. */
    UNSOUP_LIMIT,      /* The input is beyond one of the stated limits. */
    UNSOUP_BAD_OPTION, /* An option, or a rules file or DTD that it names, cannot be used. */
    UNSOUP_NO_MEMORY
} unsoup_status;

/* The library's version, such as "1.2.0". */
UNSOUP_API const char *unsoup_version(void);

/* ---- One page in one call ---- */

/* Converts `length` bytes of HTML, in any encoding, to XHTML 1.0 Strict in UTF-8. With UNSOUP_OK
 * or UNSOUP_INVALID, *xhtml is a string for the caller to free(); otherwise it is NULL. */
UNSOUP_API unsoup_status unsoup_to_xhtml(const char *html, size_t length, char **xhtml);

/* ---- Events ---- */

typedef enum unsoup_kind {
    UNSOUP_REPAIR, /* A rule changed the markup, and nothing was lost. */
    UNSOUP_NOTE,   /* Something to check, such as a guessed encoding. */
    UNSOUP_LOSS,   /* The result's doctype cannot hold something that the source had. */
    UNSOUP_ERROR
} unsoup_kind;

/* An event, and every string that you get from it, is valid until the listener returns. */
typedef struct unsoup_event unsoup_event;

/* Receives each event, on the caller's thread, before the library function returns. You may pass
 * NULL for any listener. */
typedef void (*unsoup_listener)(unsoup_event *event, void *context);

UNSOUP_API unsoup_kind unsoup_event_kind(const unsoup_event *event);

/* The name of the rule, or of the kind of note or error. It lasts as long as the converter. */
UNSOUP_API const char *unsoup_event_rule(const unsoup_event *event);

/* What happened, as one line of UTF-8. */
UNSOUP_API const char *unsoup_event_message(unsoup_event *event);

/* The rules file or DTD that the event is about; NULL when it is about the page. */
UNSOUP_API const char *unsoup_event_file(const unsoup_event *event);

/* The event's line and column, counted from 1; columns count characters. Both are 0 if the event
 * has no position. They are computed only when you ask for them. */
UNSOUP_API size_t unsoup_event_line(unsoup_event *event);
UNSOUP_API size_t unsoup_event_column(unsoup_event *event);

/* The source line at the event's position, as UTF-8, cut to about 80 bytes on each side. If `mark`
 * is not NULL, *mark is set to the number of bytes before the position. */
UNSOUP_API const char *unsoup_event_excerpt(unsoup_event *event, size_t *mark);

/* Only a mistake from unsoup_lint() has these three. For any other event they give "", 0 and NULL.
 * The help is one line. The length counts the bytes of the excerpt that are at fault, from *mark.
 * The related event is a second place, such as where the page ends; its message is a label. */
UNSOUP_API const char *unsoup_event_help(const unsoup_event *event);
UNSOUP_API size_t unsoup_event_length(const unsoup_event *event);
UNSOUP_API unsoup_event *unsoup_event_related(unsoup_event *event);

/* ---- Options ---- */

typedef enum unsoup_doctype {
    UNSOUP_STRICT,       /* XHTML 1.0 Strict. */
    UNSOUP_TRANSITIONAL, /* XHTML 1.0 Transitional, or Frameset for a page of frames. */
    UNSOUP_XHTML11,      /* XHTML 1.1. */
    UNSOUP_HTML5,        /* XHTML5, checked against a DTD of our own. */
    UNSOUP_AUTO,         /* Strict, unless Transitional or Frameset would lose less. */
    UNSOUP_ANY /* Strict, Transitional or XHTML5: the first with the fewest causes for review. */
} unsoup_doctype;

enum {
    UNSOUP_FRAGMENT = 1 << 0,  /* Write the body's content only, with styles inline. */
    UNSOUP_INDENT = 1 << 1,    /* Indent, where a browser shows no difference. */
    UNSOUP_NO_RESCUE = 1 << 2, /* An unclosed title, comment or quote hides the rest. */
    UNSOUP_NO_CHECK = 1 << 3,  /* Do not have libxml2 validate the result. */
    UNSOUP_LINT = 1 << 4       /* Load the rules for unsoup_lint(), and not for converting. */
};

/* Start from UNSOUP_OPTIONS_INIT. Zero is the default of every field, and later versions only add
 * fields at the end, so a compiled program keeps working. */
typedef struct unsoup_options {
    size_t size; /* sizeof(unsoup_options), as the caller knows it. */
    unsoup_doctype doctype;
    unsigned flags;
    const char *dtd;      /* Path of a DTD to use in place of `doctype`. */
    const char *rules;    /* Path of rules to try first; with `dtd`, they are the only rules. */
    const char *disable;  /* Rules to turn off, separated by commas; * stands for any text. */
    const char *encoding; /* The pages' encoding, whatever they declare. */
    size_t max_size;      /* The largest page in bytes; 256 MiB by default. */
} unsoup_options;

#define UNSOUP_OPTIONS_INIT \
    { sizeof(unsoup_options), UNSOUP_STRICT, 0, NULL, NULL, NULL, NULL, 0 }

/* ---- Converting ---- */

/* Compiled rules and DTDs. Any number of threads may convert with one converter at once. */
typedef struct unsoup_converter unsoup_converter;

/* Loads a converter. `options` may be NULL, and is not needed after the call.
 * On failure *converter is NULL. */
UNSOUP_API unsoup_status unsoup_new(const unsoup_options *options, unsoup_listener listener,
                                    void *context, unsoup_converter **converter);

/* Frees a converter that no thread is using. NULL is allowed. */
UNSOUP_API void unsoup_free(unsoup_converter *converter);

/* Only the library creates one. Later versions may add fields at the end. */
typedef struct unsoup_result {
    const char *xhtml;    /* UTF-8 with the source's line ends, followed by a NUL. */
    size_t length;        /* The length of `xhtml`, in bytes. */
    const char *encoding; /* What the source was read as, such as "windows-1252". */
    const char *doctype;  /* "strict", "transitional", "frameset", "1.1", "html5" or "custom". */
    int needs_review;     /* The page may look or work differently; an UNSOUP_LOSS says why. */
} unsoup_result;

/* Converts one page. `name` is its file name, or NULL. A well-formed page named "*.xhtml" is read
 * as XML, and in XHTML5 an empty title may be filled with the name. With UNSOUP_OK or
 * UNSOUP_INVALID, free *result with unsoup_result_free(); otherwise it is NULL. */
UNSOUP_API unsoup_status unsoup_convert(unsoup_converter *converter, const char *name,
                                        const char *html, size_t length, unsoup_listener listener,
                                        void *context, unsoup_result **result);

/* A result may outlive its converter. NULL is allowed. */
UNSOUP_API void unsoup_result_free(unsoup_result *result);

/* ---- Whole sites ---- */

/* An unsoup_reader fills this in. It starts as zeros. Later versions may add fields at the end. */
typedef struct unsoup_file {
    char *bytes; /* From malloc(); the library frees it. NULL if the file cannot be read. */
    size_t length;
    const char *problem; /* Why it cannot be read, such as "it is missing". The text is copied. */
    int is_mended;       /* You will publish this style sheet through unsoup_mend_sheet(). */
} unsoup_file;

/* Reads a style sheet or script that a page links to, or an image whose size a repair needs. `path`
 * starts at the site's root and has no "..". Your function must stop symbolic links from leaving
 * the root. A site makes one call at a time, from any thread that is converting. */
typedef void (*unsoup_reader)(const char *path, unsoup_file *file, void *context);

/* A cache of linked files, so make a new one when files change. Threads may share one. */
typedef struct unsoup_site unsoup_site;

/* Returns NULL when out of memory. The converter must outlive the site. */
UNSOUP_API unsoup_site *unsoup_site_new(unsoup_converter *converter, unsoup_reader reader,
                                        void *context);

/* Frees a site that no thread is using. NULL is allowed. */
UNSOUP_API void unsoup_site_free(unsoup_site *site);

/* Like unsoup_convert(), for the page at `path` from the site's root, such as "notes/a.html". The
 * result keeps the look that its linked style sheets gave it: if one is not mended, the rules that
 * it needs go into the page. Linked scripts are searched for names that had to change. */
UNSOUP_API unsoup_status unsoup_convert_in(unsoup_site *site, const char *path, const char *html,
                                           size_t length, unsoup_listener listener, void *context,
                                           unsoup_result **result);

/* Adds the rules that converted pages need to a style sheet. For example, Strict has no <nav>, so a
 * rule for `nav` gets a copy for the div that replaces it. The result depends only on the style
 * sheet and the converter. Its `xhtml` is the CSS in its old encoding, and its `encoding` is "". */
UNSOUP_API unsoup_status unsoup_mend_sheet(unsoup_converter *converter, const char *css,
                                           size_t length, unsoup_listener listener, void *context,
                                           unsoup_result **result);

/* ---- Checking ---- */

/* Tells the author what is wrong with a page. Each mistake is one event, in order of position: an
 * UNSOUP_ERROR, or an UNSOUP_NOTE for a warning. After 1,000, one last event counts the rest. The
 * status is UNSOUP_INVALID if any is an error.
 *
 * The converter needs the flag UNSOUP_LINT. With UNSOUP_ANY or UNSOUP_AUTO, the page is judged by
 * today's HTML. With another doctype, the events say what a person converting it still has to do.
 */
UNSOUP_API unsoup_status unsoup_lint(unsoup_converter *converter, const char *name,
                                     const char *html, size_t length, unsoup_listener listener,
                                     void *context);

/* Validates an XML document, ID and IDREF included: against the DTD at the path `dtd`, or, when
 * that is NULL, against its internal subset and the built-in DTD that its public ID names.
 * XHTML5 names none, and is only checked for being well-formed. */
UNSOUP_API unsoup_status unsoup_check(const char *xml, size_t length, const char *dtd,
                                      unsoup_listener listener, void *context);

#ifdef __cplusplus
}
#endif

#endif
