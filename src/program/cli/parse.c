/* getopt_long() is not used because it accepts abbreviations, which a new flag would break, and
 * reads tidy's -quiet as a row of letters. */
#include "program/cli/commands.h"

#include <stdlib.h>

typedef struct {
    Request *request;
    char **next; /* The remaining arguments, ended by NULL. */
} Parser;

/* A flag that is repeated takes its last value, except --disable, which is refused; --report,
 * which has one for each format; and the patterns, which add up. */
static bool note_repeatable(Request *request, FlagId flag, const char *value) {
    if (flag == FLAG_EXCLUDE || flag == FLAG_INCLUDE)
        request->patterns[request->pattern_count++] = (Pattern){.flag = flag, .glob = value};
    if (flag == FLAG_DISABLE && has_flag(request, flag))
        return usage_error("give --disable once, with commas between the rules");
    if (flag != FLAG_REPORT)
        return true;
    if (slice_ends_folded(slice_of(value), SLICE(".json")))
        request->reports[REPORT_JSON] = value;
    else if (slice_ends_folded(slice_of(value), SLICE(".html")))
        request->reports[REPORT_HTML] = value;
    else
        return usage_error("--report takes a name that ends in .json or .html, not '%s'", value);
    return true;
}

/* `attached` is the value in --flag=value or -fvalue; otherwise NULL. */
static bool take_flag(Parser *parser, FlagId id, const char *attached) {
    const Flag *flag = &flags[id];
    const char *value = "";
    if (flag->value) {
        value = attached || !*parser->next ? attached : *parser->next++;
        if (!value || !*value)
            return usage_error("%s needs a value: %s %s", flag->name, flag->name, flag->value);
    } else if (attached) {
        return usage_error("%s takes no value", flag->name);
    }
    bool taken = note_repeatable(parser->request, id, value);
    parser->request->values[id] = value;
    return taken;
}

static bool take_long_flag(Parser *parser, const char *argument) {
    const char *equals = strchr(argument, '=');
    Slice name = equals ? slice_between(argument, equals) : slice_of(argument);
    for (FlagId id = 0; id < FLAG_COUNT; id++)
        if (slice_is(name, flags[id].name))
            return take_flag(parser, id, equals ? equals + 1 : NULL);
    return refuse_unknown_flag(name);
}

static bool take_short_flags(Parser *parser, const char *argument) {
    if (is_misspelt_long_flag(slice_of(argument)))
        return refuse_unknown_flag(slice_of(argument));
    for (const char *letter = argument + 1; *letter; letter++) {
        FlagId id = 0;
        while (id < FLAG_COUNT && flags[id].letter != *letter)
            id++;
        if (id == FLAG_COUNT)
            return refuse_unknown_flag(slice_of(argument));
        if (flags[id].value)
            return take_flag(parser, id, letter[1] ? letter + 1 : NULL);
        take_flag(parser, id, NULL);
    }
    return true;
}

/* The first word may be a command. */
static void take_word(Request *request, char *word) {
    if (request->command == CONVERT_COMMAND && request->operand_count == 0) {
        for (const Command *command = CONVERT_COMMAND + 1; command->name; command++) {
            if (strcmp(word, command->name) == 0) {
                request->command = command;
                return;
            }
        }
    }
    request->operands[request->operand_count++] = word;
}

bool request_parse(Request *request, int argc, char **argv) {
    *request = (Request){.program = argc ? argv[0] : PROGRAM_NAME,
                         .command = CONVERT_COMMAND,
                         .operands = argv,
                         .patterns = calloc((size_t)argc + 1, sizeof(Pattern))};
    if (!request->patterns)
        return usage_error("out of memory");
    Parser parser = {request, argc ? argv + 1 : argv};
    while (*parser.next) {
        char *argument = *parser.next++;
        request->has_end_of_flags = strcmp(argument, "--") == 0;
        if (request->has_end_of_flags)
            break;
        if (argument[0] != '-' || !argument[1])
            take_word(request, argument);
        else if (!(argument[1] == '-' ? take_long_flag : take_short_flags)(&parser, argument))
            return false;
    }
    while (*parser.next)
        request->operands[request->operand_count++] = *parser.next++;
    return true;
}
