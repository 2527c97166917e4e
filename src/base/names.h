/* Element and attribute names as small integers.
 *
 * A converter interns the names of its rules and DTDs once. Each page extends that table with a
 * table of its own, so the shared one is only read. */
#ifndef BASE_NAMES_H
#define BASE_NAMES_H

#include "base/known_names.h"
#include "base/vector.h"

typedef uint32_t Name;

#define AS_ENUMERATOR(name) NAME_##name,
enum {
    NAME_NONE,
    NAME_DOCUMENT,
    NAME_DOCTYPE,
    NAME_TEXT,
    NAME_COMMENT,
    KNOWN_ELEMENTS(AS_ENUMERATOR) KNOWN_ATTRIBUTES(AS_ENUMERATOR) KNOWN_NAME_COUNT
};
#undef AS_ENUMERATOR

typedef struct Names {
    Arena *arena;
    const struct Names *shared;
    Name first; /* The number of shared names. */
    VECTOR(Slice) texts;
    Name *slots;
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

static inline Name names_count(const Names *names) {
    return names->first + (Name)names->texts.count;
}

/* It is followed by a NUL. */
static inline Slice names_text(const Names *names, Name name) {
    return name < names->first ? names->shared->texts.items[name]
                               : names->texts.items[name - names->first];
}

#endif
