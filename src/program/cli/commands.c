#include "program/cli/commands.h"

#include "program/batch/run.h"
#include "program/lint/lint.h"
#include "program/verify/run.h"

enum {
    COMMON = FLAG_BIT(VERBOSE) | FLAG_BIT(QUIET) | FLAG_BIT(HELP) | FLAG_BIT(VERSION),
    TARGET = FLAG_BIT(OUTPUT) | FLAG_BIT(DOCTYPE) | FLAG_BIT(DTD),
    TABLES = TARGET | FLAG_BIT(RULES) | FLAG_BIT(DISABLE) | FLAG_BIT(NO_RESCUE),
    PAGE = TABLES | FLAG_BIT(ENCODING) | FLAG_BIT(MAX_SIZE),
    RESULT = FLAG_BIT(FRAGMENT) | FLAG_BIT(INDENT) | FLAG_BIT(NO_CHECK) | FLAG_BIT(FAIL_ON_LOSS),
    PATTERNS = FLAG_BIT(EXCLUDE) | FLAG_BIT(INCLUDE),
    BATCH = PATTERNS | FLAG_BIT(JOBS) | FLAG_BIT(IN_PLACE) | FLAG_BIT(FILES_FROM) | FLAG_BIT(REPORT)
};

const Command commands[] = {
    {.name = "",
     .operands = "[FILE|DIR]...",
     .flags = PAGE | RESULT | BATCH | FLAG_BIT(ROOT),
     .run = run_convert},
    {.name = "lint",
     .operands = "[FILE|DIR]...",
     .flags = FLAG_BIT(DOCTYPE) | FLAG_BIT(RULES) | FLAG_BIT(DISABLE) | FLAG_BIT(ENCODING) |
              FLAG_BIT(MAX_SIZE) | PATTERNS | FLAG_BIT(JOBS) | FLAG_BIT(ROOT) | FLAG_BIT(REPORT),
     .formats = "text|json|sarif",
     .run = run_lint},
    {.name = "check",
     .operands = "[FILE]...",
     .flags = FLAG_BIT(DTD) | FLAG_BIT(ROOT) | FLAG_BIT(MAX_SIZE),
     .run = run_check},
    {.name = "verify",
     .operands = "SOURCE RESULT",
     .flags = PATTERNS | FLAG_BIT(ENCODING) | FLAG_BIT(JOBS) | FLAG_BIT(ROOT) | FLAG_BIT(BROWSER) |
              FLAG_BIT(REPORT),
     .run = run_verify},
    {.name = "tree", .operands = "[FILE]", .flags = PAGE, .show = teach_tree, .needs_page = true},
    {.name = "trace",
     .operands = "[FILE]",
     .flags = PAGE,
     .formats = "text|json|html",
     .show = teach_trace,
     .needs_page = true},
    {.name = "rules", .operands = "", .flags = TABLES | FLAG_BIT(LINT), .show = teach_rules},
    {.name = "automaton",
     .operands = "[FILE]",
     .flags = PAGE | FLAG_BIT(ELEMENT),
     .formats = "text|dot|svg",
     .show = teach_automaton},
    {.name = "compare",
     .operands = "[FILE]",
     .flags = PAGE,
     .show = teach_compare,
     .needs_page = true},
    {.name = "grammar", .operands = "", .flags = TARGET, .show = teach_grammar},
    {.name = "nodes",
     .operands = "[FILE]",
     .flags = PAGE | FLAG_BIT(XPATH) | FLAG_BIT(ROOT),
     .formats = "csv|sql",
     .show = teach_nodes,
     .needs_page = true},
    {0},
};

bool command_takes(const Command *command, FlagId flag) {
    return (command->flags | COMMON | (command->formats ? FLAG_BIT(FORMAT) : 0)) >> flag & 1;
}
