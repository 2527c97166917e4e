/* The flags of the command line. */
#ifndef REQUEST_FLAGS_H
#define REQUEST_FLAGS_H

/* In the order that --help lists them. */
typedef enum {
    FLAG_OUTPUT,
    FLAG_FORMAT,
    FLAG_ELEMENT,
    FLAG_XPATH,
    FLAG_DOCTYPE,
    FLAG_FRAGMENT,
    FLAG_INDENT,
    FLAG_ENCODING,
    FLAG_DTD,
    FLAG_RULES,
    FLAG_DISABLE,
    FLAG_NO_RESCUE,
    FLAG_NO_CHECK,
    FLAG_FAIL_ON_LOSS,
    FLAG_MAX_SIZE,
    FLAG_JOBS,
    FLAG_IN_PLACE,
    FLAG_FILES_FROM,
    FLAG_REPORT,
    FLAG_VERBOSE,
    FLAG_QUIET,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT
} FlagId;

#define FLAG_BIT(name) (1U << FLAG_##name)

/* In the order of unsoup_doctype. */
#define DOCTYPE_NAMES "strict|transitional|1.1|html5|auto"

typedef struct {
    const char *name;
    char letter;       /* Its short form, if it has one. */
    const char *value; /* What --help calls its value; NULL if it takes none. */
    const char *help;
} Flag;

extern const Flag flags[FLAG_COUNT];

#endif
