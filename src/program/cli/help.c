#include "program/cli/commands.h"
#include "program/files/output.h"

enum { HELP_COLUMN = 26 };

static void print_flags(const Command *command) {
    puts("\nFlags:");
    for (FlagId id = 0; id < FLAG_COUNT; id++) {
        const Flag *flag = &flags[id];
        if (!command_takes(command, id))
            continue;
        int width = flag->letter ? printf("  -%c, ", flag->letter) : printf("      ");
        width += printf("%s %s", flag->name, flag->value ? flag->value : "");
        printf("%*s%s", HELP_COLUMN - width, "",
               command->flag_help[id] ? command->flag_help[id] : flag->help);
        if (id == FLAG_FORMAT)
            printf("%s; the first by default", command->formats);
        putchar('\n');
    }
}

static void print_other_commands(void) {
    puts("\nOther commands, each with its own --help:");
    for (const Command *command = CONVERT_COMMAND + 1; command->name; command++) {
        int width = printf("  %s %s", command->name, command->operands);
        printf("%*s%s\n", HELP_COLUMN - width, "", command->summary);
    }
}

static ExitStatus finish_printing(const Request *request) {
    Log log = {0};
    output_close(&(Output){.stream = stdout}, &log);
    return console_finish_log(&request->console, PROGRAM_NAME, &log);
}

ExitStatus run_help(const Request *request) {
    const Command *command = request->command;
    printf("Usage: unsoup %s%s[FLAG]...%s%s\n%s.\n", command->name, *command->name ? " " : "",
           *command->operands ? " " : "", command->operands, command->summary);
    if (command == CONVERT_COMMAND)
        puts("With no FILE, or with -, read standard input. With DIR, convert a whole site.");
    puts("\nExamples:");
    for (Slice rest = slice_of(command->examples); rest.length;) {
        Slice line = slice_split(&rest, '\n');
        printf("  %.*s\n", SLICE_ARGS(line));
    }
    print_flags(command);
    if (command == CONVERT_COMMAND)
        print_other_commands();
    const char *usual = "0 done; 1 a document is invalid, was refused, or lost something\n"
                        "when converted with --fail-on-loss";
    printf("\nExit status: %s; 2 wrong usage, or a failed read or write.\n",
           command->exit_help ? command->exit_help : usual);
    return finish_printing(request);
}

ExitStatus run_version(const Request *request) {
    printf("unsoup %s\n", unsoup_version());
    return finish_printing(request);
}
