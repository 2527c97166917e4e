#include "base/names.h"

static Name add(Names *names, Slice text) {
    Name *name = arena_alloc(names->arena, sizeof *name);
    *name = names_count(names);
    VECTOR_PUSH(names->arena, names->texts, text);
    map_put(names->arena, &names->by_text, text, name);
    return *name;
}

void names_init(Names *names, Arena *arena) {
#define AS_STRING(name) #name,
    static const char *const known[KNOWN_NAME_COUNT] = {
        "", "#document", "#doctype", "#text", "#comment", KNOWN_NAMES(AS_STRING)};
#undef AS_STRING
    *names = (Names){.arena = arena};
    for (size_t i = 0; i < KNOWN_NAME_COUNT; i++)
        add(names, slice_of(known[i]));
}

void names_extend(Names *names, Arena *arena, const Names *shared) {
    *names = (Names){.arena = arena, .shared = shared, .first = names_count(shared)};
}

Name names_find(const Names *names, Slice text) {
    const Name *name = names->shared ? map_get(&names->shared->by_text, text) : NULL;
    if (!name)
        name = map_get(&names->by_text, text);
    return name ? *name : NAME_NONE;
}

Name names_intern(Names *names, Slice text) {
    Name name = names_find(names, text);
    return name || text.length == 0 ? name : add(names, arena_copy(names->arena, text));
}
