/* A set of names, which may be "all but these". All zeros is the empty set. */
#ifndef RULES_NAME_SET_H
#define RULES_NAME_SET_H

#include "base/names.h"

typedef struct {
    const uint64_t *words; /* Never changed once made, so sets may share them. */
    size_t word_count;
    bool has_rest; /* Whether names beyond the words are members. */
} NameSet;

#define ALL_NAMES ((NameSet){.has_rest = true})

static inline uint64_t name_set_word(const NameSet *set, size_t index) {
    return index < set->word_count ? set->words[index] : set->has_rest ? UINT64_MAX : 0;
}

static inline bool name_set_has(const NameSet *set, Name name) {
    return name_set_word(set, name / 64) >> name % 64 & 1;
}

/* The first member from `name` on, or UINT32_MAX. */
static inline Name name_set_next(const NameSet *set, Name name) {
    for (; name / 64 < set->word_count; name = (name / 64 + 1) * 64) {
        uint64_t later = set->words[name / 64] >> name % 64;
        if (later)
            return name + (Name)__builtin_ctzll(later);
    }
    return set->has_rest ? name : UINT32_MAX;
}

static inline bool name_set_is_empty(const NameSet *set) {
    return name_set_next(set, 0) == UINT32_MAX;
}

/* Each member up to and including `last`. */
#define FOR_EACH_NAME(name, set, last)                        \
    for (Name name = name_set_next(set, 0); (name) <= (last); \
         (name) = name_set_next(set, (name) + 1))

NameSet name_set_of(Arena *arena, Name name);
NameSet name_set_union(Arena *arena, NameSet a, NameSet b);
NameSet name_set_without(Arena *arena, NameSet a, NameSet b);
bool name_set_equals(const NameSet *a, const NameSet *b);

#endif
