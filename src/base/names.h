/* Element and attribute names as small integers.
 *
 * A converter interns the names of its rules and DTDs once. Each page extends that table with a
 * table of its own, so the shared one is only read. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/known_names.h"
#include "base/vector.h"
#include "base/word.h"

typedef uint32_t Name;

#define AS_ENUMERATOR(name) NAME_##name,
enum {
    NAME_NONE,
    NAME_DOCUMENT,
    NAME_DOCTYPE,
    NAME_TEXT,
    NAME_COMMENT,
    KNOWN_NAMES(AS_ENUMERATOR) KNOWN_NAME_COUNT
};
#undef AS_ENUMERATOR

typedef struct {
    Word key; /* The text itself where it fits, or else its hash. */
    uint32_t length;
    Name name;
} NameSlot;

typedef struct Names {
    Arena *arena;
    const struct Names *shared;
    Name first; /* The number of shared names. */
    VECTOR(Slice) texts;
    NameSlot *slots;
    size_t slot_count;
} Names;

/* Starts a table with the known names. */
void names_init(Names *names, Arena *arena);

/* Starts a table on top of one that no longer changes. */
void names_extend(Names *names, Arena *arena, const Names *shared);

/* Case matters, and the text is copied. */
Name names_intern(Names *names, Slice text);

/* NAME_NONE when the text was never interned. */
Name names_find(const Names *names, Slice text);

static inline size_t names_first_slot(const Names *names, Word key) {
    return (size_t)((key * 0x9E3779B97F4A7C15U >> 32) * names->slot_count >> 32);
}

/* The quick way to a short name that the converter knows, given as by load_short_word(). It may
 * miss any other, and then returns NAME_NONE. */
static inline Name names_find_word(const Names *names, Word word, size_t length) {
    const Names *table = names->shared ? names->shared : names;
    for (size_t i = names_first_slot(table, word);; i = (i + 1) & (table->slot_count - 1)) {
        const NameSlot *slot = &table->slots[i];
        if ((slot->key == word && slot->length == length) || !slot->name)
            return slot->name;
    }
}

static inline Name names_count(const Names *names) {
    return names->first + (Name)names->texts.count;
}

/* It is followed by a NUL. */
static inline Slice names_text(const Names *names, Name name) {
    return name < names->first ? names->shared->texts.items[name]
                               : names->texts.items[name - names->first];
}

#endif
