#include "base/slice.h"

#include "support/suite.h"

#include <stdlib.h>

enum { LONGEST_TEXT = 40 };

/* Exactly as long as asked, so that AddressSanitizer sees any read beyond it. */
static char *filled(char byte, size_t length) {
    char *text = malloc(length);
    ck_assert_ptr_nonnull(text);
    return memset(text, byte, length);
}

START_TEST(folding_joins_only_the_cases_of_a_letter) {
    for (int one = 0; one <= 0xFF; one++) {
        for (int other = 0; other <= 0xFF; other++) {
            Slice a = {(char[]){(char)one}, 1}, b = {(char[]){(char)other}, 1};
            bool are_alike = to_lower(*a.at) == to_lower(*b.at);
            if (slice_equals_folded(a, b) != are_alike || !slice_find_folded(a, b) == are_alike)
                ck_abort_msg("bytes %d and %d", one, other);
        }
    }
}

START_TEST(a_folded_comparison_sees_every_place) {
    size_t length = (size_t)_i;
    char *upper = filled('A', length), *lower = filled('a', length);
    ck_assert(slice_equals_folded((Slice){upper, length}, (Slice){lower, length}));
    for (size_t place = 0; place < length; lower[place++] = 'a') {
        lower[place] = 'b';
        ck_assert(!slice_equals_folded((Slice){upper, length}, (Slice){lower, length}));
        ck_assert(slice_starts_folded((Slice){upper, length}, (Slice){lower, place}));
    }
    free(upper);
    free(lower);
}

START_TEST(a_word_is_found_in_every_place) {
    size_t length = (size_t)_i;
    char *bytes = filled(' ', length);
    Slice text = {bytes, length};
    for (size_t place = 0; place + 2 <= length; bytes[place++] = ' ') {
        bytes[place] = 'A';
        bytes[place + 1] = 'b';
        ck_assert_ptr_eq(slice_find_folded(text, SLICE("aB")), bytes + place);
        ck_assert(slice_has_word(text, SLICE("Ab"), false));
        ck_assert(slice_has_word(text, SLICE("ab"), true));
        ck_assert(!slice_has_word(text, SLICE("ab"), false));
    }
    free(bytes);
}

START_TEST(a_part_of_a_word_is_not_the_word) {
    ck_assert(!slice_has_word(SLICE("tab abc a-b"), SLICE("ab"), false));
    ck_assert(slice_has_word(SLICE("tab abc\tab\nb"), SLICE("ab"), false));
    ck_assert(!slice_has_word(SLICE("a b"), SLICE("a b"), false));
    ck_assert(!slice_has_word(SLICE("a  b"), SLICE(""), false));
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, folding_joins_only_the_cases_of_a_letter);
    tcase_add_loop_test(tests, a_folded_comparison_sees_every_place, 1, LONGEST_TEXT);
    tcase_add_loop_test(tests, a_word_is_found_in_every_place, 2, LONGEST_TEXT);
    tcase_add_test(tests, a_part_of_a_word_is_not_the_word);
}
