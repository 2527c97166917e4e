#include "base/buffer.h"

#include "support/arena_fixture.h"

START_TEST(an_empty_buffer_is_an_empty_string) {
    Buffer buffer = {.arena = &arena};
    buffer_add(&buffer, (Slice){0});
    ck_assert_str_eq(buffer_text(&buffer).at, "");
}

START_TEST(pieces_are_joined) {
    Buffer buffer = {.arena = &arena};
    buffer_add_string(&buffer, "caf");
    buffer_add_code_point(&buffer, 0xE9);
    buffer_add_byte(&buffer, ' ');
    buffer_format(&buffer, "%d%%", 50);
    ck_assert_str_eq(buffer_text(&buffer).at, "café 50%");
}

START_TEST(formatting_is_never_cut) {
    Buffer buffer = {.arena = &arena};
    for (int width = 1; width <= 300; width++) {
        size_t before = buffer.length;
        buffer_format(&buffer, "%*d", width, 7);
        ck_assert_uint_eq(buffer.length, before + width);
        ck_assert_int_eq(buffer.bytes[buffer.length - 1], '7');
    }
}

static void read_missing_file(void *context) {
    (void)read_whole_file(context, "/nonexistent/x.rules");
}

START_TEST(a_missing_file_is_named) {
    ck_assert_int_eq(arena_try(&arena, read_missing_file, &arena), UNSOUP_BAD_OPTION);
    ck_assert_str_eq(arena.failure.place.file, "/nonexistent/x.rules");
    ck_assert_ptr_nonnull(strstr(arena.failure.message, "No such file"));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, an_empty_buffer_is_an_empty_string);
    tcase_add_test(tests, pieces_are_joined);
    tcase_add_test(tests, formatting_is_never_cut);
    tcase_add_test(tests, a_missing_file_is_named);
}
