#include "program/report/summary.h"

#include "base/utf8.h"

#include <stdio.h>

/* Up to this many similar files are named one by one, and more by one pattern. */
enum { MOST_NAMED_FILES = 10 };

typedef struct {
    size_t count;
    bool is_added;
} Group;

typedef struct {
    const Request *request;
    const Totals *totals;
    Arena *arena;
    Buffer additions;
    Map groups; /* From glob_for_similar() to a Group. */
} Advice;

static bool is_printable_text(Slice text) {
    for (uint32_t c = 0; text.length;) {
        size_t length = utf8_decode(text, &c);
        if (!length || !is_printable(c))
            return false;
        text = slice_from(text, length);
    }
    return true;
}

static bool needs_no_quotes(char c) {
    return is_alphanumeric(c) || strchr("./_-+,:", c);
}

/* Adds a space and the word, quoted for a shell if necessary. */
static void add_word(Buffer *command, const char *word) {
    size_t plain = 0;
    while (word[plain] && needs_no_quotes(word[plain]))
        plain++;
    if (!word[plain]) {
        buffer_format(command, " %s", word);
        return;
    }
    bool uses_escapes = !is_printable_text(slice_of(word));
    buffer_add_string(command, uses_escapes ? " $'" : " '");
    for (; *word; word++) {
        if (uses_escapes && !needs_no_quotes(*word))
            buffer_format(command, "\\%03o", (unsigned char)*word);
        else if (*word == '\'')
            buffer_add_string(command, "'\\''");
        else
            buffer_add_byte(command, *word);
    }
    buffer_add_byte(command, '\'');
}

static void add_flag(Buffer *command, FlagId id, const char *value) {
    if (flags[id].letter)
        buffer_format(command, " -%c", flags[id].letter);
    else
        buffer_format(command, " %s", flags[id].name);
    if (flags[id].value)
        add_word(command, value);
}

/* It leaves out -j, so that the messages are the same for any number of threads. */
static void add_own_flags(Buffer *command, const Request *request, bool keeps_doctype) {
    for (FlagId id = 0; id < FLAG_COUNT; id++) {
        bool is_repeatable = id == FLAG_REPORT || id == FLAG_EXCLUDE || id == FLAG_INCLUDE;
        if (has_flag(request, id) && !is_repeatable && id != FLAG_JOBS &&
            (keeps_doctype || id != FLAG_DOCTYPE))
            add_flag(command, id, request->values[id]);
    }
    for (size_t i = 0; i < REPORT_FORMATS; i++)
        if (request->reports[i])
            add_flag(command, FLAG_REPORT, request->reports[i]);
    for (size_t i = 0; i < request->pattern_count; i++)
        add_flag(command, request->patterns[i].flag, request->patterns[i].glob);
}

/* For index.php?topic=1 it is index.php\?*, and for index.html.ja it is *.ja. */
static Slice glob_for_similar(Arena *arena, const char *path) {
    Slice name = path_name(path);
    const char *query = strchr(name.at, '?'), *dot = strrchr(name.at, '.');
    Buffer glob = {.arena = arena};
    buffer_add_string(&glob, query ? "**/" : dot ? "*" : "/");
    glob_add_literal(&glob, query ? slice_between(name.at, query + 1) : slice_of(dot ? dot : path));
    buffer_add_string(&glob, query ? "*" : "");
    return buffer_text(&glob);
}

static Group *group_of(Advice *advice, Slice glob) {
    if (!map_get(&advice->groups, glob))
        map_put(advice->arena, &advice->groups, glob, ARENA_NEW(advice->arena, Group));
    return map_get(&advice->groups, glob);
}

static void add_hint(Advice *advice, Hint hint) {
    Slice similar = glob_for_similar(advice->arena, hint.path);
    Group *group = group_of(advice, similar);
    if (hint.flag == FLAG_EXCLUDE || group->count <= MOST_NAMED_FILES) {
        Buffer exact = {.arena = advice->arena};
        buffer_add_byte(&exact, '/');
        glob_add_literal(&exact, slice_of(hint.path));
        add_flag(&advice->additions, hint.flag, buffer_text(&exact).at);
    } else if (!group->is_added) {
        add_flag(&advice->additions, hint.flag, similar.at);
        group->is_added = true;
    }
}

/* Suggests a name for the report that no file has yet. */
static void add_report(Buffer *command, const char *stem) {
    char name[32];
    struct stat status;
    snprintf(name, sizeof name, "%s.html", stem);
    for (unsigned number = 2; lstat(name, &status) == 0; number++)
        snprintf(name, sizeof name, "%s-%u.html", stem, number);
    add_flag(command, FLAG_REPORT, name);
}

static void print_command(Advice *advice) {
    const Request *request = advice->request;
    Buffer command = {.arena = advice->arena};
    Buffer operands = {.arena = advice->arena};
    for (size_t i = 0; i < request->operand_count; i++)
        add_word(&operands, request->operands[i]);
    bool operands_go_last = request->has_end_of_flags;
    add_word(&command, request->program);
    buffer_add(&command, operands_go_last ? SLICE("") : buffer_text(&operands));
    add_own_flags(&command, request, !advice->totals->kept_by_any);
    fprintf(stderr, "Next:%s%s%s%s\n", buffer_text(&command).at, buffer_text(&advice->additions).at,
            operands_go_last ? " --" : "", operands_go_last ? buffer_text(&operands).at : "");
}

void print_next_command(const Summary *summary) {
    const Request *request = summary->request;
    Totals *totals = summary->totals;
    Advice *advice = &(Advice){request, totals, &totals->arena, .additions.arena = &totals->arena};
    for (size_t i = 0; i < totals->hints.count; i++)
        group_of(advice, glob_for_similar(advice->arena, totals->hints.items[i].path))->count++;
    for (size_t i = 0; i < totals->hints.count; i++)
        add_hint(advice, totals->hints.items[i]);
    if (totals->kept_by_any)
        add_flag(&advice->additions, FLAG_DOCTYPE, "any");
    else if (totals->verdicts[VERDICT_REVIEW] && !has_flag(request, FLAG_REPORT))
        add_report(&advice->additions, "report");
    if (advice->additions.length == 0)
        return;
    const char *additions = buffer_text(&advice->additions).at;
    if (has_flag(request, FLAG_IN_PLACE))
        fprintf(stderr, "To try again, put the .orig files back and add:%s\n", additions);
    else if (has_flag(request, FLAG_FILES_FROM) &&
             !is_regular_file(request->values[FLAG_FILES_FROM]))
        fprintf(stderr, "To try again, give the same list and add:%s\n", additions);
    else
        print_command(advice);
}

void print_verify_command(const Summary *summary) {
    static const FlagId shared_flags[] = {FLAG_ENCODING, FLAG_ROOT};
    const Request *request = summary->request;
    if (request->operand_count != 1 || !has_flag(request, FLAG_OUTPUT) ||
        has_flag(request, FLAG_IN_PLACE) || has_flag(request, FLAG_FILES_FROM) ||
        has_flag(request, FLAG_FRAGMENT) || request->options.dtd || !summary->totals->pages)
        return;
    Buffer command = {.arena = &summary->totals->arena};
    add_word(&command, request->program);
    add_word(&command, "verify");
    const char *const folders[] = {first_operand(request), output_path(request)};
    for (size_t i = 0; i < COUNT_OF(folders); i++) /* A name must not look like a flag. */
        add_word(
            &command,
            ARENA_FORMAT(command.arena, "%s%s", *folders[i] == '-' ? "./" : "", folders[i]).at);
    for (size_t i = 0; i < COUNT_OF(shared_flags); i++)
        if (has_flag(request, shared_flags[i]))
            add_flag(&command, shared_flags[i], request->values[shared_flags[i]]);
    for (size_t i = 0; i < request->pattern_count; i++)
        add_flag(&command, request->patterns[i].flag, request->patterns[i].glob);
    add_report(&command, "verify");
    fprintf(stderr, "To let a browser check it:%s\n", buffer_text(&command).at);
}
