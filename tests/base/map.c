#include "base/map.h"

#include "base/buffer.h"
#include "support/arena_fixture.h"

START_TEST(an_empty_map_has_nothing) {
    ck_assert_ptr_null(map_get(&(Map){0}, SLICE("key")));
}

START_TEST(a_second_put_replaces_the_value) {
    Map map = {0};
    int values[2];
    map_put(&arena, &map, SLICE(""), &values[0]);
    map_put(&arena, &map, SLICE(""), &values[1]);
    ck_assert_ptr_eq(map_get(&map, SLICE("")), &values[1]);
    ck_assert_uint_eq(map.count, 1);
}

START_TEST(keys_survive_growth) {
    static Slice keys[5000];
    Map map = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        Buffer key = {.arena = &arena};
        buffer_format(&key, "%*zu", (int)(i % 20), i);
        keys[i] = buffer_text(&key);
        map_put(&arena, &map, keys[i], &keys[i]);
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        ck_assert_ptr_eq(map_get(&map, arena_copy(&arena, keys[i])), &keys[i]);
    ck_assert_ptr_null(map_get(&map, SLICE("absent")));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, an_empty_map_has_nothing);
    tcase_add_test(tests, a_second_put_replaces_the_value);
    tcase_add_test(tests, keys_survive_growth);
}
