#include "base/names.h"

#include "base/buffer.h"
#include "support/arena_fixture.h"

static Names shared, page;

static void make_tables(void) {
    names_init(&shared, &arena);
    names_extend(&page, &arena, &shared);
}

static Slice numbered(int number) {
    Buffer text = {.arena = &arena};
    buffer_format(&text, "n%0*d", number % 12, number);
    return buffer_text(&text);
}

START_TEST(each_known_name_has_its_constant) {
    for (Name name = 0; name < KNOWN_NAME_COUNT; name++)
        ck_assert_uint_eq(names_intern(&page, names_text(&page, name)), name);
    ck_assert_slice_eq(names_text(&page, NAME_blockquote), "blockquote");
}

START_TEST(case_and_length_matter) {
    ck_assert_uint_eq(names_find(&page, SLICE("TD")), NAME_NONE);
    ck_assert_uint_eq(names_find(&page, SLICE("td\0")), NAME_NONE);
    ck_assert_uint_eq(names_find(&page, SLICE("")), NAME_NONE);
}

START_TEST(a_page_leaves_the_shared_table_alone) {
    Name name = names_intern(&page, SLICE("o:p"));
    ck_assert_uint_eq(name, names_count(&shared));
    ck_assert_uint_eq(names_find(&page, SLICE("o:p")), name);
    ck_assert_uint_eq(names_find(&shared, SLICE("o:p")), NAME_NONE);
}

START_TEST(names_survive_growth) {
    for (int round = 0; round < 2; round++)
        for (int i = 0; i < 3000; i++)
            ck_assert_uint_eq(names_intern(&page, numbered(i)), page.first + i);
    ck_assert_str_eq(names_text(&page, page.first + 11).at, "n00000000011");
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_checked_fixture(tests, make_tables, NULL);
    tcase_add_test(tests, each_known_name_has_its_constant);
    tcase_add_test(tests, case_and_length_matter);
    tcase_add_test(tests, a_page_leaves_the_shared_table_alone);
    tcase_add_test(tests, names_survive_growth);
}
