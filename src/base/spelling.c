#include "base/spelling.h"

enum { LONGEST_WORD = 24, SHORTEST_ABBREVIATION = 3 };

static size_t smaller(size_t a, size_t b) {
    return a < b ? a : b;
}

static size_t edit_distance(Slice a, Slice b) {
    if (a.length > LONGEST_WORD || b.length > LONGEST_WORD)
        return a.length + b.length;
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1] = {{0}};
    for (size_t i = 0; i <= LONGEST_WORD; i++)
        cost[i][0] = cost[0][i] = i;
    for (size_t i = 1; i <= a.length; i++) {
        for (size_t j = 1; j <= b.length; j++) {
            size_t changed = cost[i - 1][j - 1] + (to_lower(a.at[i - 1]) != to_lower(b.at[j - 1]));
            cost[i][j] = smaller(changed, smaller(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a.at[i - 1] == b.at[j - 2] && a.at[i - 2] == b.at[j - 1])
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.length][b.length];
}

static size_t count_letter(Slice word, char letter) {
    size_t count = 0;
    for (size_t i = 0; i < word.length; i++)
        count += to_lower(word.at[i]) == to_lower(letter);
    return count;
}

static bool have_same_letters(Slice a, Slice b) {
    for (size_t i = 0; a.length == b.length && i < a.length; i++)
        if (count_letter(a, a.at[i]) != count_letter(b, a.at[i]))
            return false;
    return a.length == b.length;
}

/* A letter in the wrong place counts as one slip, and wins a tie: "sanp" is "span", not "samp". */
static bool take_if_closer(SpellingMatch *guess, Slice word, size_t distance) {
    bool is_shuffled = distance && distance <= 2 && have_same_letters(guess->typed, word);
    distance = is_shuffled ? 1 : distance;
    if (distance > (word.length + 1) / 3 ||
        (guess->meant.at && distance >= guess->distance + is_shuffled))
        return false;
    *guess = (SpellingMatch){guess->typed, word, distance};
    return true;
}

bool spelling_try_word(SpellingMatch *guess, Slice word) {
    return take_if_closer(guess, word, edit_distance(guess->typed, word));
}

bool spelling_try_word_or_prefix(SpellingMatch *guess, Slice word) {
    bool abbreviates = guess->typed.length >= SHORTEST_ABBREVIATION &&
                       guess->typed.length < word.length && slice_starts(word, guess->typed);
    return abbreviates ? take_if_closer(guess, word, 1) : spelling_try_word(guess, word);
}
