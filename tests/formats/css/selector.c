#include "formats/css/selector.h"

#include "support/arena_fixture.h"

START_TEST(a_selector_is_a_list_of_parts) {
    Selectors read = css_read_selectors(&arena, SLICE("#a TD.b > a:link, *[c=','] + i:not(d, e)"));
    ck_assert_uint_eq(read.count, 2);
    const PartKind kinds[] = {PART_ID,    PART_DESCENDANT, PART_TYPE, PART_CLASS,
                              PART_CHILD, PART_TYPE,       PART_LINK};
    ck_assert_uint_eq(read.items[0].part_count, COUNT_OF(kinds));
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        ck_assert_int_eq(read.items[0].parts[i].kind, kinds[i]);
    ck_assert_uint_eq(read.items[0].specificity,
                      SPECIFICITY_ID + 2 * SPECIFICITY_CLASS + 2 * SPECIFICITY_TYPE);
    ck_assert_slice_eq(read.items[1].parts[4].text, ":not(d, e)");
}

START_TEST(escapes_in_names_are_resolved) {
    Selectors read = css_read_selectors(&arena, SLICE("#\\31 a\\/b"));
    ck_assert_uint_eq(read.items[0].part_count, 1);
    ck_assert_slice_eq(read.items[0].parts[0].name, "1a/b");
}

START_TEST(one_malformed_selector_spoils_the_list) {
    const char *const lists[] = {"p, .1a", "p,", "p >", "p; b", "p[a", "// p", ""};
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        ck_assert_msg(css_read_selectors(&arena, slice_of(lists[i])).count == 0, "%s", lists[i]);
}

START_TEST(parts_beside_one_are_in_its_compound) {
    const Selector *selector = css_read_selectors(&arena, SLICE("#a b.c")).items;
    ck_assert_ptr_eq(selector_find_in_compound(selector, 3, PART_TYPE), &selector->parts[2]);
    ck_assert_ptr_null(selector_find_in_compound(selector, 3, PART_ID));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, a_selector_is_a_list_of_parts);
    tcase_add_test(tests, escapes_in_names_are_resolved);
    tcase_add_test(tests, one_malformed_selector_spoils_the_list);
    tcase_add_test(tests, parts_beside_one_are_in_its_compound);
}
