/* A growing array in an arena. All zeros is an empty one; growing moves the items. */
#ifndef BASE_VECTOR_H
#define BASE_VECTOR_H

#include "base/arena.h"

#define VECTOR(Type)            \
    struct {                    \
        Type *items;            \
        size_t count, capacity; \
    }

static inline void *vector_grow(Arena *arena, void *items, size_t *capacity, size_t item_size) {
    size_t wanted = *capacity ? *capacity * 2 : 8;
    items = arena_grow(arena, items, *capacity * item_size, wanted * item_size);
    *capacity = wanted;
    return items;
}

/* Appends the last argument, which may be a compound literal. `vector` is an lvalue. */
#define VECTOR_PUSH(arena, vector, ...)                                            \
    ((vector).items = (vector).count < (vector).capacity                           \
                          ? (vector).items                                         \
                          : vector_grow(arena, (vector).items, &(vector).capacity, \
                                        sizeof(__typeof__(*(vector).items))),      \
     (vector).items[(vector).count] = (__VA_ARGS__), (void)(vector).count++)

#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

#endif
