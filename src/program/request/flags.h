/* The flags of the command line. */
#ifndef REQUEST_FLAGS_H
#define REQUEST_FLAGS_H

/* In the order that --help lists them, each with the fields of a Flag. */
#define FLAGS(X)                                                                                  \
    X(OUTPUT, "--output", 'o', "PATH", "write there, not to standard output")                     \
    X(FORMAT, "--format", 0, "FORMAT", "one of ")                                                 \
    X(ELEMENT, "--element", 0, "NAME,...", "show these elements only")                            \
    X(XPATH, "--xpath", 0, "EXPR", "keep the rows that an XPath 1.0 expression selects")          \
    X(DOCTYPE, "--doctype", 0, "TARGET", "strict (default), transitional, 1.1, html5, auto, any") \
    X(LINT, "--lint", 0, NULL, "list the rules of unsoup lint")                                   \
    X(FRAGMENT, "--fragment", 0, NULL, "write the body's content only, with styles inline")       \
    X(INDENT, "--indent", 0, NULL, "indent, where a browser shows no difference")                 \
    X(ENCODING, "--encoding", 0, "LABEL", "the source's encoding, whatever it declares")          \
    X(DTD, "--dtd", 0, "FILE", "use this DTD in place of a built-in one")                         \
    X(RULES, "--rules", 0, "FILE", "try these rules first; with --dtd, only these")               \
    X(DISABLE, "--disable", 0, "RULE,...", "turn rules off; * stands for any text")               \
    X(NO_RESCUE, "--no-rescue", 0, NULL, "let an unclosed title, comment or quote run on")        \
    X(NO_CHECK, "--no-check", 0, NULL, "do not validate the result")                              \
    X(FAIL_ON_LOSS, "--fail-on-loss", 0, NULL, "exit with 1 if anything is lost")                 \
    X(MAX_SIZE, "--max-size", 0, "BYTES", "refuse larger pages (default 256M)")                   \
    X(JOBS, "--jobs", 'j', "N", "convert N pages at once (default: all cores)")                   \
    X(IN_PLACE, "--in-place", 0, NULL, "replace the sources, keeping each as NAME.orig")          \
    X(FILES_FROM, "--files-from", 0, "FILE", "take the paths from a list; - is standard input")   \
    X(EXCLUDE, "--exclude", 0, "GLOB", "copy these files, and do not convert them")               \
    X(INCLUDE, "--include", 0, "GLOB", "convert these files, whatever their names")               \
    X(ROOT, "--root", 0, "DIR", "read linked CSS, scripts and DTDs from here")                    \
    X(BROWSER, "--browser", 0, "PATH", "use this Chromium or Chrome")                             \
    X(REPORT, "--report", 0, "FILE", "list every repair in FILE.json or FILE.html")               \
    X(VERBOSE, "--verbose", 'v', NULL, "show every message, repairs too")                         \
    X(QUIET, "--quiet", 'q', NULL, "show only errors, and backups not asked for")                 \
    X(HELP, "--help", 'h', NULL, "show this help")                                                \
    X(VERSION, "--version", 0, NULL, "show the version")

#define AS_ENUMERATOR(symbol, ...) FLAG_##symbol,
typedef enum { FLAGS(AS_ENUMERATOR) FLAG_COUNT } FlagId;
#undef AS_ENUMERATOR

#define FLAG_BIT(name) (1U << FLAG_##name)

/* In the order of unsoup_doctype. */
#define DOCTYPE_NAMES "strict|transitional|1.1|html5|auto|any"

typedef struct {
    const char *name;
    char letter;       /* Its short form, if it has one. */
    const char *value; /* What --help calls its value; NULL if it takes none. */
    const char *help;
} Flag;

extern const Flag flags[FLAG_COUNT];

#endif
