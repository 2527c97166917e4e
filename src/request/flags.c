#include "request/flags.h"

#include <stddef.h>

const Flag flags[FLAG_COUNT] = {
    [FLAG_OUTPUT] = {"--output", 'o', "PATH", "write there, not to standard output"},
    [FLAG_FORMAT] = {"--format", 0, "FORMAT", "one of "},
    [FLAG_ELEMENT] = {"--element", 0, "NAME,...", "show these elements only"},
    [FLAG_XPATH] = {"--xpath", 0, "EXPR", "keep the rows that an XPath 1.0 expression selects"},
    [FLAG_DOCTYPE] = {"--doctype", 0, "TARGET", "strict (default), transitional, 1.1, html5, auto"},
    [FLAG_FRAGMENT] = {"--fragment", 0, NULL, "write the body's content only, with styles inline"},
    [FLAG_INDENT] = {"--indent", 0, NULL, "indent, where a browser shows no difference"},
    [FLAG_ENCODING] = {"--encoding", 0, "LABEL", "the source's encoding, whatever it declares"},
    [FLAG_DTD] = {"--dtd", 0, "FILE", "use this DTD in place of a built-in one"},
    [FLAG_RULES] = {"--rules", 0, "FILE", "try these rules first; with --dtd, only these"},
    [FLAG_DISABLE] = {"--disable", 0, "RULE,...", "turn rules off; * stands for any text"},
    [FLAG_NO_RESCUE] = {"--no-rescue", 0, NULL, "let an unclosed title, comment or quote run on"},
    [FLAG_NO_CHECK] = {"--no-check", 0, NULL, "do not validate the result"},
    [FLAG_FAIL_ON_LOSS] = {"--fail-on-loss", 0, NULL, "exit with 1 if anything is lost"},
    [FLAG_MAX_SIZE] = {"--max-size", 0, "BYTES", "refuse larger pages (default 256M)"},
    [FLAG_JOBS] = {"--jobs", 'j', "N", "convert N pages at once (default: all cores)"},
    [FLAG_IN_PLACE] = {"--in-place", 0, NULL, "replace the sources, keeping each as NAME.orig"},
    [FLAG_FILES_FROM] = {"--files-from", 0, "FILE",
                         "take the paths from a list; - is standard input"},
    [FLAG_REPORT] = {"--report", 0, "FILE", "list every repair in FILE.json or FILE.html"},
    [FLAG_VERBOSE] = {"--verbose", 'v', NULL, "show every message, repairs too"},
    [FLAG_QUIET] = {"--quiet", 'q', NULL, "show only errors, and backups not asked for"},
    [FLAG_HELP] = {"--help", 'h', NULL, "show this help"},
    [FLAG_VERSION] = {"--version", 0, NULL, "show the version"},
};
