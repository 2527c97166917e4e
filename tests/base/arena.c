#include "base/vector.h"
#include "support/arena_fixture.h"

static void refuse(void *context) {
    arena_fail(context, UNSOUP_REFUSED, PAGE_PLACE(7), "no %s", "way");
}

static void fail_twice(void *context) {
    ck_assert_int_eq(arena_try(context, refuse, context), UNSOUP_REFUSED);
    arena_out_of_memory(context);
}

static void overflow(void *context) {
    (void)arena_zeroed(context, SIZE_MAX / 2, 4);
}

static void count_release(void *count) {
    ++*(int *)count;
}

START_TEST(allocations_are_aligned_and_apart) {
    static unsigned char *pieces[600];
    for (size_t i = 0; i < COUNT_OF(pieces); i++) {
        pieces[i] = memset(arena_alloc(&arena, i * 37 + 1), (unsigned char)i, i * 37 + 1);
        ck_assert_uint_eq((uintptr_t)pieces[i] % 8, 0);
    }
    for (size_t i = 0; i < COUNT_OF(pieces); i++)
        ck_assert(pieces[i][0] == (unsigned char)i && pieces[i][i * 37] == (unsigned char)i);
}

START_TEST(vectors_that_grow_in_turn_keep_their_items) {
    VECTOR(size_t) even = {0}, odd = {0};
    for (size_t i = 0; i < 50000; i++) {
        VECTOR_PUSH(&arena, even, 2 * i);
        VECTOR_PUSH(&arena, odd, 2 * i + 1);
    }
    for (size_t i = 0; i < even.count; i += 499)
        ck_assert(even.items[i] == 2 * i && odd.items[i] == 2 * i + 1);
}

START_TEST(a_failure_returns_its_status_place_and_message) {
    ck_assert_int_eq(arena_try(&arena, refuse, &arena), UNSOUP_REFUSED);
    ck_assert_uint_eq(arena.failure.place.offset, 7);
    ck_assert_str_eq(arena.failure.message, "no way");
}

START_TEST(tries_nest) {
    ck_assert_int_eq(arena_try(&arena, fail_twice, &arena), UNSOUP_NO_MEMORY);
}

START_TEST(an_impossible_size_fails) {
    ck_assert_int_eq(arena_try(&arena, overflow, &arena), UNSOUP_NO_MEMORY);
}

START_TEST(an_owned_object_is_released_once) {
    int releases = 0;
    arena_own(&arena, &releases, count_release);
    ck_assert_int_eq(releases, 0);
    arena_reset(&arena);
    arena_free(&arena);
    ck_assert_int_eq(releases, 1);
}

START_TEST(reused_memory_is_zeroed) {
    int *before = memset(arena_alloc(&arena, sizeof *before), 0xFF, sizeof *before);
    arena_reset(&arena);
    int *after = ARENA_NEW(&arena, int);
    ck_assert_ptr_eq(after, before);
    ck_assert_int_eq(*after, 0);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, allocations_are_aligned_and_apart);
    tcase_add_test(tests, vectors_that_grow_in_turn_keep_their_items);
    tcase_add_test(tests, a_failure_returns_its_status_place_and_message);
    tcase_add_test(tests, tries_nest);
    tcase_add_test(tests, an_impossible_size_fails);
    tcase_add_test(tests, an_owned_object_is_released_once);
    tcase_add_test(tests, reused_memory_is_zeroed);
}
