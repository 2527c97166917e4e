#include "base/names.h"

#include "base/map.h"

static Word key_of(Slice text) {
    return text.length <= sizeof(Word) ? load_short_word(text.at, text.length) : hash_slice(text);
}

/* The text's slot, or the free one where it belongs. */
static NameSlot *slot_for(const Names *names, Slice text, Word key) {
    for (size_t i = names_first_slot(names, key);; i = (i + 1) & (names->slot_count - 1)) {
        NameSlot *slot = &names->slots[i];
        if (!slot->name)
            return slot;
        if (slot->key == key && slot->length == text.length &&
            (text.length <= sizeof(Word) ||
             slice_equals(names->texts.items[slot->name - names->first], text)))
            return slot;
    }
}

static void give_slot(Names *names, Name name) {
    Slice text = names_text(names, name);
    Word key = key_of(text);
    *slot_for(names, text, key) = (NameSlot){key, (uint32_t)text.length, name};
}

static void resize(Names *names, size_t slot_count) {
    names->slots = ARENA_ARRAY(names->arena, NameSlot, slot_count);
    names->slot_count = slot_count;
    for (Name name = names->first; name < names_count(names); name++)
        if (name != NAME_NONE)
            give_slot(names, name);
}

void names_init(Names *names, Arena *arena) {
#define AS_STRING(name) #name,
    static const char *const known[KNOWN_NAME_COUNT] = {
        "", "#document", "#doctype", "#text", "#comment", KNOWN_NAMES(AS_STRING)};
#undef AS_STRING
    *names = (Names){.arena = arena};
    for (size_t i = 0; i < KNOWN_NAME_COUNT; i++)
        VECTOR_PUSH(arena, names->texts, slice_of(known[i]));
    resize(names, 512);
}

void names_extend(Names *names, Arena *arena, const Names *shared) {
    *names = (Names){.arena = arena, .shared = shared, .first = names_count(shared)};
    resize(names, 32);
}

Name names_find(const Names *names, Slice text) {
    if (text.length == 0)
        return NAME_NONE;
    Word key = key_of(text);
    Name name = names->shared ? slot_for(names->shared, text, key)->name : NAME_NONE;
    return name ? name : slot_for(names, text, key)->name;
}

Name names_intern(Names *names, Slice text) {
    Name name = names_find(names, text);
    if (name || text.length == 0)
        return name;
    if (names->texts.count * 2 >= names->slot_count)
        resize(names, names->slot_count * 2);
    name = names_count(names);
    VECTOR_PUSH(names->arena, names->texts, arena_copy(names->arena, text));
    give_slot(names, name);
    return name;
}
