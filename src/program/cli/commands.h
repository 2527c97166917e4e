/* The commands. The one that converts has no name. The text of --help for each is in help/. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "program/request/request.h"
#include "program/teach/task.h"

struct Command {
    const char *name;
    const char *operands; /* As --help shows them: none, one, two, or with "..." any number. */
    unsigned flags;       /* The FLAG_BITs that it takes, besides the flags of all commands. */
    const char *formats;  /* The values for --format, such as "csv|sql". */

    /* Only one of these two is set. run_show() calls the second. */
    ExitStatus (*run)(const Request *request);
    void (*show)(Task *task);
    bool needs_page; /* With no operand, it reads standard input. */
};

/* Ends with a NULL name. */
extern const Command commands[];
#define CONVERT_COMMAND (&commands[0])

bool command_takes(const Command *command, FlagId flag);

/* Sorts the arguments into command, flags and operands. This and request_interpret() return false
 * after a usage error. The request points into `argv`, which is rearranged. */
bool request_parse(Request *request, int argc, char **argv);

/* Checks that the flags suit the command and each other, and works out what they mean. */
bool request_interpret(Request *request);

ExitStatus run_help(const Request *request);
ExitStatus run_version(const Request *request);
ExitStatus run_check(const Request *request);
ExitStatus run_show(const Request *request);

/* With --root, the DTD that a document names may be read, with its modules, if they are inside the
 * root. */
typedef struct {
    FileAccess file_access;
    Path folder;
} DtdAccess;

/* For the document at `path`. The result points into `storage`; it is NULL without --root, or with
 * --dtd. */
const FileAccess *dtd_access_for(const Request *request, const char *path, DtdAccess *storage);

/* ---- Suggestions for someone who mistyped, or who is used to tidy ---- */

/* Prints a usage error with the best advice there is, and returns false. */
bool refuse_unknown_flag(Slice name);

/* Whether an argument with one dash is a long flag, such as -output, and not -o with a value. */
bool is_misspelt_long_flag(Slice argument);

/* Prints a usage error, and returns false, if `word` is no file but looks like a command. */
bool accept_first_word(const char *word);

#endif
