/* The flags of the command line. */
#ifndef REQUEST_FLAGS_H
#define REQUEST_FLAGS_H

/* Each has the fields of a Flag. */
#define FLAGS(X)                               \
    X(OUTPUT, "--output", 'o', "PATH")         \
    X(FORMAT, "--format", 0, "FORMAT")         \
    X(ELEMENT, "--element", 0, "NAME,...")     \
    X(XPATH, "--xpath", 0, "EXPR")             \
    X(DOCTYPE, "--doctype", 0, "TARGET")       \
    X(LINT, "--lint", 0, NULL)                 \
    X(FRAGMENT, "--fragment", 0, NULL)         \
    X(INDENT, "--indent", 0, NULL)             \
    X(ENCODING, "--encoding", 0, "LABEL")      \
    X(DTD, "--dtd", 0, "FILE")                 \
    X(RULES, "--rules", 0, "FILE")             \
    X(DISABLE, "--disable", 0, "RULE,...")     \
    X(NO_RESCUE, "--no-rescue", 0, NULL)       \
    X(NO_CHECK, "--no-check", 0, NULL)         \
    X(FAIL_ON_LOSS, "--fail-on-loss", 0, NULL) \
    X(MAX_SIZE, "--max-size", 0, "BYTES")      \
    X(JOBS, "--jobs", 'j', "N")                \
    X(IN_PLACE, "--in-place", 0, NULL)         \
    X(FILES_FROM, "--files-from", 0, "FILE")   \
    X(EXCLUDE, "--exclude", 0, "GLOB")         \
    X(INCLUDE, "--include", 0, "GLOB")         \
    X(ROOT, "--root", 0, "DIR")                \
    X(BROWSER, "--browser", 0, "PATH")         \
    X(REPORT, "--report", 0, "FILE")           \
    X(VERBOSE, "--verbose", 'v', NULL)         \
    X(QUIET, "--quiet", 'q', NULL)             \
    X(HELP, "--help", 'h', NULL)               \
    X(VERSION, "--version", 0, NULL)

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
} Flag;

extern const Flag flags[FLAG_COUNT];

#endif
