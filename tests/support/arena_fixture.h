/* An arena for each test. Outside arena_try(), nothing in it may fail. */
#ifndef SUPPORT_ARENA_FIXTURE_H
#define SUPPORT_ARENA_FIXTURE_H

#include "base/arena.h"
#include "support/suite.h"

static Arena arena;

static inline void free_arena(void) {
    arena_free(&arena);
}

/* Frees `arena` after each test. */
static inline void use_arena(TCase *tests) {
    tcase_add_checked_fixture(tests, NULL, free_arena);
}

#endif
