#include "base/lines.h"

#include "support/suite.h"

static void check_position(Lines *lines, size_t offset, uint32_t line, uint32_t column) {
    Position position = lines_position(lines, offset);
    ck_assert_uint_eq(position.line, line);
    ck_assert_uint_eq(position.column, column);
}

START_TEST(columns_count_characters) {
    Lines lines = {.text = SLICE("a\né€x")};
    check_position(&lines, 0, 1, 1);
    check_position(&lines, 1, 1, 2);
    check_position(&lines, 7, 2, 3);
    lines_free(&lines);
}

START_TEST(an_offset_beyond_the_text_is_its_end) {
    Lines lines = {.text = SLICE("ab\n")};
    check_position(&lines, 99, 2, 1);
    lines_free(&lines);
}

START_TEST(offsets_may_come_in_any_order) {
    enum { WIDTH = 300 };
    static char text[WIDTH * 10];
    for (size_t i = 0; i < sizeof text; i++)
        text[i] = i % WIDTH == WIDTH - 1 ? '\n' : 'x';
    Lines lines = {.text = {text, sizeof text}};
    for (size_t i = 0; i < sizeof text; i++) {
        size_t offset = i * 1237 % sizeof text;
        check_position(&lines, offset, offset / WIDTH + 1, offset % WIDTH + 1);
    }
    lines_free(&lines);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, columns_count_characters);
    tcase_add_test(tests, an_offset_beyond_the_text_is_its_end);
    tcase_add_test(tests, offsets_may_come_in_any_order);
}
