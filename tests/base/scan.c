#include "scans.h"
#include "support/suite.h"

#include <stdlib.h>

enum { LONGEST_RUN = 35 };

static bool is_not_space(unsigned char byte) {
    return !is_space((char)byte);
}

static bool is_not_ascii(unsigned char byte) {
    return byte >= 0x80;
}

static bool is_special_in_text(unsigned char byte) {
    return byte && strchr("<>&\r\xC2", byte);
}

static bool is_special_in_value(unsigned char byte) {
    return byte < ' ' || byte == '"' || is_special_in_text(byte);
}

static const Scan native_scans[] = ALL_SCANS;
static bool (*const stops_at[])(unsigned char) = {is_not_space, is_not_ascii, is_special_in_text,
                                                  is_special_in_value};

static void check_run(size_t kind, const char *run, size_t length) {
    const char *end = run + length;
    const char *expected = run;
    while (expected < end && !stops_at[kind]((unsigned char)*expected))
        expected++;
    if (native_scans[kind](run, end) != expected || portable_scans[kind](run, end) != expected)
        ck_abort_msg("scan %zu of %zu bytes should stop at %td", kind, length, expected - run);
}

/* Each run is allocated exactly, so that AddressSanitizer sees any read beyond it. */
START_TEST(both_forms_stop_at_every_byte_in_every_place) {
    check_run(_i, "", 0);
    for (size_t length = 1; length <= LONGEST_RUN; length++) {
        char *run = malloc(length);
        ck_assert_ptr_nonnull(run);
        for (size_t place = 0; place < length; place++) {
            for (int byte = 0; byte <= 0xFF; byte++) {
                memset(run, ' ', length);
                run[place] = (char)byte;
                check_run(_i, run, length);
                memset(run + place, byte, length - place);
                check_run(_i, run, length);
            }
        }
        free(run);
    }
}

START_TEST(a_short_word_is_padded_with_zeros) {
    for (size_t length = 1; length <= sizeof(Word); length++) {
        char padded[sizeof(Word)] = "";
        memcpy(padded, "abcdefgh", length);
        ck_assert_uint_eq(load_short_word("abcdefgh", length), load_word(padded));
    }
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, both_forms_stop_at_every_byte_in_every_place, 0, COUNT_OF(stops_at));
    tcase_add_test(tests, a_short_word_is_padded_with_zeros);
}
