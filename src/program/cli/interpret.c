#include "base/bounds.h"
#include "program/cli/commands.h"

#include <stdlib.h>

enum { MOST_THREADS = 1024 };

static bool fits_command(const Request *request) {
    const Command *command = request->command;
    for (FlagId id = 0; id < FLAG_COUNT; id++)
        if (has_flag(request, id) && !command_takes(command, id))
            return usage_error("%s does not apply to %s; see 'unsoup %s%s--help'", flags[id].name,
                               *command->name ? command->name : "converting", command->name,
                               *command->name ? " " : "");
    static const char *const counts[] = {"no file", "one file", "two files or folders"};
    size_t most = strchr(command->operands, ' ') ? 2 : *command->operands != '\0';
    if (request->operand_count > most && !strstr(command->operands, "..."))
        return usage_error("%s takes %s, so '%s' is one too many", command->name, counts[most],
                           request->operands[most]);
    return true;
}

static bool flags_agree(const Request *request) {
    static const struct {
        FlagId one, other;
        const char *reason;
    } conflicts[] = {
        {FLAG_VERBOSE, FLAG_QUIET, "choose one"},
        {FLAG_DOCTYPE, FLAG_DTD, "both choose the DTD of the result"},
        {FLAG_IN_PLACE, FLAG_NO_CHECK, "a source is replaced only by a result known to be valid"},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if (has_flag(request, conflicts[i].one) && has_flag(request, conflicts[i].other))
            return usage_error("%s cannot go with %s: %s", flags[conflicts[i].one].name,
                               flags[conflicts[i].other].name, conflicts[i].reason);
    return true;
}

/* Finds a flag's value in `choices`, such as "csv|sql". The first is the default. */
static bool read_choice(const Request *request, FlagId flag, const char *choices, size_t *index) {
    const char *value = request->values[flag];
    *index = 0;
    if (!value)
        return true;
    for (Slice rest = slice_of(choices); rest.length; ++*index)
        if (slice_is(slice_split(&rest, '|'), value))
            return true;
    return usage_error("%s takes %s, not '%s'", flags[flag].name, choices, value);
}

/* A number from 1 to `most`, which may end in K, M or G; otherwise 0. */
static size_t number_in(const char *text, size_t most) {
    static const char units[] = "kmg";
    char *end = NULL;
    unsigned long long number = is_digit(*text) ? strtoull(text, &end, 10) : 0;
    const char *unit = number && *end ? strchr(units, to_lower(*end)) : NULL;
    long shift = unit ? 10 * (unit - units + 1) : 0;
    if (!number || end[unit ? 1 : 0] || number > most >> shift)
        return 0;
    return (size_t)number << shift;
}

static bool read_number(const Request *request, FlagId flag, size_t most, size_t *number) {
    const char *value = request->values[flag];
    if (value && (*number = number_in(value, most)) == 0)
        return usage_error("%s takes a number from 1 to %zu, not '%s'", flags[flag].name, most,
                           value);
    return true;
}

static bool read_options(Request *request) {
    unsoup_options *options = &request->options;
    *options = (unsoup_options)UNSOUP_OPTIONS_INIT;
    options->flags = (has_flag(request, FLAG_FRAGMENT) ? UNSOUP_FRAGMENT : 0U) |
                     (has_flag(request, FLAG_INDENT) ? UNSOUP_INDENT : 0U) |
                     (has_flag(request, FLAG_NO_RESCUE) ? UNSOUP_NO_RESCUE : 0U) |
                     (has_flag(request, FLAG_NO_CHECK) ? UNSOUP_NO_CHECK : 0U);
    options->dtd = request->values[FLAG_DTD];
    options->rules = request->values[FLAG_RULES];
    options->disable = request->values[FLAG_DISABLE];
    options->encoding = request->values[FLAG_ENCODING];
    options->max_size = LIMIT_DEFAULT_PAGE_BYTES;
    size_t doctype = 0;
    if (!read_choice(request, FLAG_DOCTYPE, DOCTYPE_NAMES, &doctype))
        return false;
    options->doctype = (unsoup_doctype)doctype;
    if (has_flag(request, FLAG_LINT) || strcmp(request->command->name, "lint") == 0) {
        options->flags |= UNSOUP_LINT;
        options->doctype = has_flag(request, FLAG_DOCTYPE) ? options->doctype : UNSOUP_ANY;
    }
    return read_number(request, FLAG_MAX_SIZE, LIMIT_PAGE_BYTES, &options->max_size);
}

/* Without --format, the extension of the output file decides. */
static bool read_format(Request *request) {
    static const struct {
        const char *ending, *format;
    } endings[] = {{".html", "html"}, {".htm", "html"}, {".json", "json"}, {".svg", "svg"},
                   {".dot", "dot"},   {".gv", "dot"},   {".sql", "sql"}};
    const char *formats = request->command->formats;
    if (!formats)
        return true;
    request->format = request->values[FLAG_FORMAT];
    for (size_t i = 0; !request->format && i < COUNT_OF(endings); i++)
        if (slice_ends_folded(slice_of(output_path(request)), slice_of(endings[i].ending)) &&
            strstr(formats, endings[i].format))
            request->format = endings[i].format;
    size_t index = 0;
    return read_choice(request, FLAG_FORMAT, formats, &index);
}

bool request_interpret(Request *request) {
    request->console = console_open(has_flag(request, FLAG_VERBOSE) ? SHOW_EVERYTHING
                                    : has_flag(request, FLAG_QUIET) ? SHOW_ERRORS
                                                                    : SHOW_FOLDED);
    if (request->command == CONVERT_COMMAND && !accept_first_word(first_operand(request)))
        return false;
    const char *root = request->values[FLAG_ROOT];
    if (root && !is_folder(root))
        return usage_error("--root takes a folder, not '%s'", root);
    return fits_command(request) && flags_agree(request) && read_options(request) &&
           read_format(request) && read_number(request, FLAG_JOBS, MOST_THREADS, &request->threads);
}
