#include "cli/commands.h"

enum {
    COMMON = FLAG_BIT(VERBOSE) | FLAG_BIT(QUIET) | FLAG_BIT(HELP) | FLAG_BIT(VERSION),
    TARGET = FLAG_BIT(OUTPUT) | FLAG_BIT(DOCTYPE) | FLAG_BIT(DTD),
    TABLES = TARGET | FLAG_BIT(RULES) | FLAG_BIT(DISABLE) | FLAG_BIT(NO_RESCUE),
    PAGE = TABLES | FLAG_BIT(ENCODING) | FLAG_BIT(MAX_SIZE),
    RESULT = FLAG_BIT(FRAGMENT) | FLAG_BIT(INDENT) | FLAG_BIT(NO_CHECK) | FLAG_BIT(FAIL_ON_LOSS),
    BATCH = FLAG_BIT(JOBS) | FLAG_BIT(IN_PLACE) | FLAG_BIT(FILES_FROM) | FLAG_BIT(REPORT)
};

const Command commands[] = {
    {.name = "",
     .operands = "[FILE|DIR]...",
     .most_operands = SIZE_MAX,
     .summary = "Turn tag soup into valid XHTML that looks the same in a browser",
     .examples = "unsoup old.html -o new.html\n"
                 "unsoup --doctype html5 < old.html > chapter.xhtml\n"
                 "unsoup public_html -o clean --report report.html\n"
                 "find . -name '*.htm' -print0 | unsoup --files-from - --in-place",
     .flags = PAGE | RESULT | BATCH,
     .run = run_convert},
    {.name = "check",
     .operands = "[FILE]...",
     .most_operands = SIZE_MAX,
     .summary = "Validate XML documents; silence means valid",
     .examples = "unsoup check clean/*.html\n"
                 "unsoup check --dtd book.dtd book.xml",
     .flags = FLAG_BIT(DTD) | FLAG_BIT(MAX_SIZE),
     .run = run_check},
    {.name = "tree",
     .operands = "[FILE]",
     .most_operands = 1,
     .summary = "Show the tree after reading, in html5lib's format",
     .examples = "unsoup tree page.html\n"
                 "echo '<b><p>one</b>two' | unsoup tree --no-rescue",
     .flags = PAGE,
     .run = run_show,
     .show = print_tree,
     .needs_page = true},
    {.name = "rules",
     .operands = "",
     .summary = "List the rules, one a line, the name first",
     .examples = "unsoup rules | grep table\n"
                 "unsoup rules --doctype transitional",
     .flags = TABLES,
     .run = run_show,
     .show = print_rules},
    {0},
};

bool command_takes(const Command *command, FlagId flag) {
    return (command->flags | COMMON | (command->formats ? FLAG_BIT(FORMAT) : 0)) >> flag & 1;
}
