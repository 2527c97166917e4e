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
     .summary = "Turn tag soup into valid XHTML that looks the same in a browser",
     .examples = "unsoup old.html -o new.html\n"
                 "unsoup --doctype html5 < old.html > chapter.xhtml\n"
                 "unsoup public_html -o clean --report report.html\n"
                 "find . -name '*.htm' -print0 | unsoup --files-from - --in-place",
     .flags = PAGE | RESULT | BATCH | FLAG_BIT(ROOT),
     .run = run_convert},
    {.name = "lint",
     .operands = "[FILE|DIR]...",
     .summary = "List the mistakes in pages, and how to mend them",
     .examples = "unsoup lint index.html\n"
                 "unsoup lint --doctype strict clean/index.html\n"
                 "unsoup lint homework --report class.html",
     .flags = FLAG_BIT(DOCTYPE) | FLAG_BIT(RULES) | FLAG_BIT(DISABLE) | FLAG_BIT(ENCODING) |
              FLAG_BIT(MAX_SIZE) | PATTERNS | FLAG_BIT(JOBS) | FLAG_BIT(ROOT) | FLAG_BIT(REPORT),
     .formats = "text|json|sarif",
     .flag_help = {[FLAG_DOCTYPE] = "judge by strict, transitional, 1.1 or html5",
                   [FLAG_RULES] = "try these rules first",
                   [FLAG_JOBS] = "check N pages at once (default: all cores)",
                   [FLAG_EXCLUDE] = "do not check these files",
                   [FLAG_INCLUDE] = "check these files, whatever their names",
                   [FLAG_ROOT] = "check links against this folder, the site's root",
                   [FLAG_REPORT] = "write FILE.html for a teacher, or FILE.json",
                   [FLAG_VERBOSE] = "also name the folders and files that are skipped",
                   [FLAG_QUIET] = "print one line for each mistake, and no total"},
     .exit_help = "0 no error, though there may be warnings;\n1 a page has an error",
     .run = run_lint},
    {.name = "check",
     .operands = "[FILE]...",
     .summary = "Validate XML documents; silence means valid",
     .examples = "unsoup check clean/*.html\n"
                 "unsoup check --dtd book.dtd book.xml",
     .flags = FLAG_BIT(DTD) | FLAG_BIT(ROOT) | FLAG_BIT(MAX_SIZE),
     .run = run_check},
    {.name = "verify",
     .operands = "SOURCE RESULT",
     .summary = "Let a browser compare two folders, or two pages",
     .examples = "unsoup verify public_html clean --report verify.html\n"
                 "unsoup verify old.html new.html",
     .flags = PATTERNS | FLAG_BIT(ENCODING) | FLAG_BIT(JOBS) | FLAG_BIT(ROOT) | FLAG_BIT(BROWSER) |
              FLAG_BIT(REPORT),
     .flag_help = {[FLAG_ENCODING] = "the charset that the source is served with",
                   [FLAG_JOBS] = "use N browsers at once (default: all cores)",
                   [FLAG_EXCLUDE] = "do not compare these files",
                   [FLAG_INCLUDE] = "compare these files, whatever their names",
                   [FLAG_ROOT] = "the site's root, if SOURCE is only a part of it",
                   [FLAG_REPORT] = "write FILE.html or FILE.json, with screenshots",
                   [FLAG_VERBOSE] = "also list the pages that are the same",
                   [FLAG_QUIET] = "list only the pages that differ, and no totals"},
     .exit_help = "0 no page differs, though some may be unsure;\n1 a page differs",
     .run = run_verify},
    {.name = "tree",
     .operands = "[FILE]",
     .summary = "Show the tree after reading, in html5lib's format",
     .examples = "unsoup tree page.html\n"
                 "echo '<b><p>one</b>two' | unsoup tree --no-rescue",
     .flags = PAGE,
     .show = print_tree,
     .needs_page = true},
    {.name = "trace",
     .operands = "[FILE]",
     .summary = "Show every step of the automaton, with its repairs",
     .examples = "unsoup trace page.html\n"
                 "unsoup trace page.html -o steps.html",
     .flags = PAGE,
     .formats = "text|json|html",
     .show = teach_trace,
     .needs_page = true},
    {.name = "rules",
     .operands = "",
     .summary = "List the rules, one a line, the name first",
     .examples = "unsoup rules | grep table\n"
                 "unsoup rules --doctype transitional",
     .flags = TABLES | FLAG_BIT(LINT),
     .show = print_rules},
    {.name = "automaton",
     .operands = "[FILE]",
     .summary = "Draw the automaton, or the part that a page uses",
     .examples = "unsoup automaton --element table,tr,td\n"
                 "unsoup automaton page.html -o page.svg",
     .flags = PAGE | FLAG_BIT(ELEMENT),
     .formats = "text|dot|svg",
     .show = teach_automaton},
    {.name = "compare",
     .operands = "[FILE]",
     .summary = "Show our reading beside gumbo's",
     .examples = "unsoup compare page.html",
     .flags = PAGE,
     .show = teach_compare,
     .needs_page = true},
    {.name = "grammar",
     .operands = "",
     .summary = "Show the DTD as a context-free grammar",
     .examples = "unsoup grammar --doctype 1.1\n"
                 "unsoup grammar --dtd book.dtd",
     .flags = TARGET,
     .show = teach_grammar},
    {.name = "nodes",
     .operands = "[FILE]",
     .summary = "Show XML, or a page after repair, as a table",
     .examples = "unsoup nodes page.html --xpath '//a[@href]'\n"
                 "unsoup nodes book.xml --format sql | sqlite3 book.db",
     .flags = PAGE | FLAG_BIT(XPATH) | FLAG_BIT(ROOT),
     .formats = "csv|sql",
     .show = teach_nodes,
     .needs_page = true},
    {0},
};

bool command_takes(const Command *command, FlagId flag) {
    return (command->flags | COMMON | (command->formats ? FLAG_BIT(FORMAT) : 0)) >> flag & 1;
}
