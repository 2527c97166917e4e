#include "base/utf8.h"

#include "support/suite.h"

START_TEST(every_character_but_a_surrogate_comes_back) {
    for (uint32_t code_point = 0; code_point <= 0x10FFFF; code_point++) {
        char bytes[UTF8_MAX_BYTES];
        size_t length = utf8_write(code_point, bytes);
        uint32_t back = 0;
        bool is_back = utf8_decode((Slice){bytes, length}, &back) == length && back == code_point;
        if (is_back == (code_point >= 0xD800 && code_point <= 0xDFFF))
            ck_abort_msg("U+%04X", code_point);
    }
}

START_TEST(overlong_cut_and_oversized_forms_are_refused) {
    const char *const forms[] = {"\xC0\x80", "\xE0\x9F\xBF", "\xE2\x82", "\x80",
                                 "\xF4\x90\x80\x80"};
    uint32_t code_point = 0;
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        ck_assert_uint_eq(utf8_decode(slice_of(forms[i]), &code_point), 0);
}

START_TEST(a_prefix_ends_between_characters) {
    ck_assert_slice_eq(utf8_prefix(SLICE("a€b"), 3), "a");
    ck_assert_slice_eq(utf8_prefix(SLICE("a€b"), 4), "a€");
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_character_but_a_surrogate_comes_back);
    tcase_add_test(tests, overlong_cut_and_oversized_forms_are_refused);
    tcase_add_test(tests, a_prefix_ends_between_characters);
}
