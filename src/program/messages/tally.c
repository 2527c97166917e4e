#include "program/messages/tally.h"

#include <stdlib.h>

RuleCount *tally_rule(Arena *arena, Tally *tally, unsoup_kind kind, const char *name) {
    RuleCount *rule = map_get(&tally->by_name[kind], slice_of(name));
    if (!rule) {
        Slice key = arena_copy(arena, slice_of(name));
        rule = ARENA_NEW(arena, RuleCount);
        *rule = (RuleCount){.name = key.at, .kind = kind};
        VECTOR_PUSH(arena, tally->rules, rule);
        map_put(arena, &tally->by_name[kind], key, rule);
    }
    return rule;
}

RuleCount *tally_find(const Tally *tally, const RuleCount *like) {
    return map_get(&tally->by_name[like->kind], slice_of(like->name));
}

size_t tally_events(const Tally *tally, unsoup_kind kind) {
    size_t events = 0;
    for (size_t i = 0; i < tally->rules.count; i++)
        if (tally->rules.items[i]->kind == kind)
            events += tally->rules.items[i]->count;
    return events;
}

static int commoner_first(const void *left, const void *right) {
    const RuleCount *a = *(RuleCount *const *)left;
    const RuleCount *b = *(RuleCount *const *)right;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    int order = strcmp(a->name, b->name);
    return order ? order : (int)a->kind - (int)b->kind;
}

void tally_sort(Tally *tally) {
    if (tally->rules.count)
        qsort(tally->rules.items, tally->rules.count, sizeof(RuleCount *), commoner_first);
}
