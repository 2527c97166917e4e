/* Suggestions for someone who mistyped, or who is used to tidy. */
#include "base/spelling.h"
#include "program/cli/commands.h"
#include "program/request/tidy_flags.h"

#include <unistd.h>

static Slice without_dashes(Slice name) {
    while (name.length && name.at[0] == '-')
        name = slice_from(name, 1);
    return name;
}

static const char *advice_for_tidy_flag(Slice word) {
    for (size_t i = 0; i < COUNT_OF(tidy_flags); i++)
        if (slice_has_word(slice_of(tidy_flags[i].names), word, false))
            return tidy_flags[i].advice;
    return NULL;
}

/* The guess has no dashes. */
static SpellingMatch closest_flag(Slice typed) {
    SpellingMatch guess = {.typed = without_dashes(typed)};
    for (FlagId id = 0; id < FLAG_COUNT; id++)
        spelling_try_word_or_prefix(&guess, without_dashes(slice_of(flags[id].name)));
    return guess;
}

bool refuse_unknown_flag(Slice name) {
    const char *advice = advice_for_tidy_flag(without_dashes(name));
    if (advice)
        return usage_error("%.*s is a flag of tidy; %s", SLICE_ARGS(name), advice);
    Slice meant = closest_flag(name).meant;
    if (meant.at)
        return usage_error("unknown flag %.*s; did you mean --%s?", SLICE_ARGS(name), meant.at);
    return usage_error("unknown flag %.*s; see 'unsoup --help'", SLICE_ARGS(name));
}

bool is_misspelt_long_flag(Slice argument) {
    SpellingMatch guess = closest_flag(argument);
    return guess.meant.at && guess.distance == 0;
}

bool accept_first_word(const char *word) {
    if (strpbrk(word, "./") || access(word, F_OK) == 0)
        return true;
    if (strcmp(word, "convert") == 0)
        return usage_error("converting needs no command: unsoup FILE");
    SpellingMatch guess = {.typed = slice_of(word)};
    for (const Command *command = CONVERT_COMMAND + 1; command->name; command++)
        spelling_try_word_or_prefix(&guess, slice_of(command->name));
    bool is_flag = spelling_try_word_or_prefix(&guess, SLICE("help"));
    is_flag |= spelling_try_word_or_prefix(&guess, SLICE("version"));
    return !guess.meant.at ||
           usage_error("no such file or command '%s'; did you mean 'unsoup %s%s'?", word,
                       is_flag ? "--" : "", guess.meant.at);
}
