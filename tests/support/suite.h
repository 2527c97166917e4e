/* Each Check suite is a program: it defines add_tests(), and main.c runs them. */
#ifndef SUPPORT_SUITE_H
#define SUPPORT_SUITE_H

#include "base/slice.h"

#include <check.h>

void add_tests(TCase *tests);

/* Like SLICE(), for a static table. */
#define BYTES(literal) \
    { literal, sizeof(literal) - 1 }

#define ck_assert_slice_eq(slice, expected)                                         \
    do {                                                                            \
        Slice actual_ = (slice);                                                    \
        ck_assert_msg(slice_is(actual_, expected), "got \"%.*s\", expected \"%s\"", \
                      SLICE_ARGS(actual_), expected);                               \
    } while (0)

#endif
