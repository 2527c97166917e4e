#include "repair/rules/name_set.h"

NameSet name_set_of(Arena *arena, Name name) {
    uint64_t *words = ARENA_ARRAY(arena, uint64_t, name / 64 + 1);
    words[name / 64] = (uint64_t)1 << name % 64;
    return (NameSet){words, name / 64 + 1, false};
}

static size_t longer(const NameSet *a, const NameSet *b) {
    return a->word_count > b->word_count ? a->word_count : b->word_count;
}

NameSet name_set_union(Arena *arena, NameSet a, NameSet b) {
    size_t count = longer(&a, &b);
    uint64_t *words = ARENA_ARRAY(arena, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        words[i] = name_set_word(&a, i) | name_set_word(&b, i);
    return (NameSet){words, count, a.has_rest || b.has_rest};
}

NameSet name_set_without(Arena *arena, NameSet a, NameSet b) {
    size_t count = longer(&a, &b);
    uint64_t *words = ARENA_ARRAY(arena, uint64_t, count);
    for (size_t i = 0; i < count; i++)
        words[i] = name_set_word(&a, i) & ~name_set_word(&b, i);
    return (NameSet){words, count, a.has_rest && !b.has_rest};
}

bool name_set_equals(const NameSet *a, const NameSet *b) {
    for (size_t i = 0; i < longer(a, b); i++)
        if (name_set_word(a, i) != name_set_word(b, i))
            return false;
    return a->has_rest == b->has_rest;
}
