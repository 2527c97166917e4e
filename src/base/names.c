#include "base/names.h"

#include "base/map.h"

/* The text's slot, or the free one where it belongs. */
static Name *slot_for(const Names *names, Slice text, uint64_t hash) {
    for (size_t i = hash;; i++) {
        Name *slot = &names->slots[i & (names->slot_count - 1)];
        if (!*slot || slice_equals(names_text(names, *slot), text))
            return slot;
    }
}

static void resize(Names *names, size_t slot_count) {
    names->slots = ARENA_ARRAY(names->arena, Name, slot_count);
    names->slot_count = slot_count;
    for (Name name = names->first; name < names_count(names); name++) {
        Slice text = names_text(names, name);
        *slot_for(names, text, hash_slice(text)) = name;
    }
}

void names_init(Names *names, Arena *arena) {
#define AS_STRING(name) #name,
    static const char *const known[KNOWN_NAME_COUNT] = {
        "",      "#document", "#doctype",
        "#text", "#comment",  KNOWN_ELEMENTS(AS_STRING) KNOWN_ATTRIBUTES(AS_STRING)};
#undef AS_STRING
    *names = (Names){.arena = arena};
    for (size_t i = 0; i < KNOWN_NAME_COUNT; i++)
        VECTOR_PUSH(arena, names->texts, slice_of(known[i]));
    resize(names, 2048);
}

void names_extend(Names *names, Arena *arena, const Names *shared) {
    *names = (Names){.arena = arena, .shared = shared, .first = names_count(shared)};
    resize(names, 32);
}

Name names_find(const Names *names, Slice text) {
    uint64_t hash = hash_slice(text);
    Name name = names->shared ? *slot_for(names->shared, text, hash) : NAME_NONE;
    return name ? name : *slot_for(names, text, hash);
}

Name names_intern(Names *names, Slice text) {
    Name name = names_find(names, text);
    if (name || text.length == 0)
        return name;
    if (names->texts.count * 2 >= names->slot_count)
        resize(names, names->slot_count * 2);
    name = names_count(names);
    VECTOR_PUSH(names->arena, names->texts, arena_copy(names->arena, text));
    *slot_for(names, text, hash_slice(text)) = name;
    return name;
}
