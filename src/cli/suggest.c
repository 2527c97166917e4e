#include "cli/suggest.h"

#include "cli/commands.h"

#include <unistd.h>

enum { LONGEST_WORD = 24 };

static const struct {
    const char *names; /* Without their dashes. */
    const char *advice;
} tidy_flags[] = {
    {"asxhtml asxml output-xhtml output-xml", "unsoup always writes XHTML; see --doctype"},
    {"m modify write-back", "use --in-place"},
    {"i", "use --indent"},
    {"c clean", "unsoup always turns what the target lacks into CSS"},
    {"e errors", "use 'unsoup check FILE', or 'unsoup -v FILE -o /dev/null'"},
    {"f file error-file", "use --report FILE.json, or redirect standard error"},
    {"w wrap", "unsoup keeps the author's line breaks; see --indent"},
    {"utf8 latin0 latin1 win1252 ascii raw mac big5 shiftjis utf16 char-encoding input-encoding",
     "use --encoding LABEL for the source; the output is always UTF-8"},
    {"n numeric numeric-entities output-encoding",
     "the output is always UTF-8, with no named entity but XML's own"},
    {"show-body-only", "use --fragment"},
    {"show-warnings show-errors show-info", "use -q or -v"},
    {"force-output", "unsoup always writes its result"},
    {"tidy-mark", "unsoup adds no mark"},
    {"config", "unsoup has no configuration file; see --rules and --disable"},
};

static Slice without_dashes(Slice name) {
    while (name.length && name.at[0] == '-')
        name = slice_from(name, 1);
    return name;
}

static const char *advice_for_tidy_flag(Slice word) {
    for (size_t i = 0; i < COUNT_OF(tidy_flags); i++)
        for (Slice names = slice_of(tidy_flags[i].names); names.length;)
            if (slice_equals(slice_next_word(&names), word))
                return tidy_flags[i].advice;
    return NULL;
}

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

/* How many letters must be added, dropped, changed, or swapped with a neighbour. */
static size_t edit_distance(Slice a, Slice b) {
    if (a.length > LONGEST_WORD || b.length > LONGEST_WORD)
        return LONGEST_WORD;
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= LONGEST_WORD; i++)
        cost[i][0] = cost[0][i] = i;
    for (size_t i = 1; i <= a.length; i++) {
        for (size_t j = 1; j <= b.length; j++) {
            size_t changed = cost[i - 1][j - 1] + (to_lower(a.at[i - 1]) != b.at[j - 1]);
            cost[i][j] = smaller(changed, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a.at[i - 1] == b.at[j - 2] && a.at[i - 2] == b.at[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.length][b.length];
}

typedef struct {
    Slice typed;
    const char *name; /* NULL while nothing is close. */
    size_t distance;
} Guess;

static void consider(Guess *guess, const char *name) {
    Slice word = without_dashes(slice_of(name));
    bool abbreviates = guess->typed.length >= 3 && guess->typed.length < word.length &&
                       slice_starts(word, guess->typed);
    size_t distance = abbreviates ? 1 : edit_distance(guess->typed, word);
    if (distance <= (word.length + 1) / 3 && (!guess->name || distance < guess->distance))
        *guess = (Guess){guess->typed, name, distance};
}

static Guess closest_flag(Slice word) {
    Guess guess = {.typed = word};
    for (FlagId id = 0; id < FLAG_COUNT; id++)
        consider(&guess, flags[id].name);
    return guess;
}

bool refuse_unknown_flag(Slice name) {
    const char *advice = advice_for_tidy_flag(without_dashes(name));
    if (advice)
        return usage_error("%.*s is a flag of tidy; %s", SLICE_ARGS(name), advice);
    Guess guess = closest_flag(without_dashes(name));
    if (guess.name)
        return usage_error("unknown flag %.*s; did you mean %s?", SLICE_ARGS(name), guess.name);
    return usage_error("unknown flag %.*s; see 'unsoup --help'", SLICE_ARGS(name));
}

bool is_misspelt_long_flag(Slice argument) {
    Guess guess = closest_flag(without_dashes(argument));
    return guess.name && guess.distance == 0;
}

bool accept_first_word(const char *word) {
    if (strpbrk(word, "./") || access(word, F_OK) == 0)
        return true;
    if (strcmp(word, "convert") == 0)
        return usage_error("converting needs no command: unsoup FILE");
    Guess guess = {.typed = slice_of(word)};
    for (const Command *command = CONVERT_COMMAND + 1; command->name; command++)
        consider(&guess, command->name);
    consider(&guess, flags[FLAG_HELP].name);
    consider(&guess, flags[FLAG_VERSION].name);
    return !guess.name ||
           usage_error("no such file or command '%s'; did you mean 'unsoup %s'?", word, guess.name);
}
