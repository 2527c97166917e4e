/* Compiled rules as plain numbers and text, so that the build can compile the built-in ones.
 *
 * One walk serves both to store a book and to get it back. Pointers in the program's own data would
 * be simpler, but relocating them at each start takes as long as compiling does. */
#ifndef RULES_ARCHIVE_H
#define RULES_ARCHIVE_H

#include "repair/rules/rules.h"

/* Each function is given what the book holds, and returns what it is to hold: the same for an
 * archive that stores, and the next thing stored for one that gives back. */
typedef struct Archive {
    Arena *arena;
    uint32_t (*number)(struct Archive *archive, uint32_t number);
    const char *(*text)(struct Archive *archive, Slice text); /* Followed by a NUL. */
    const uint32_t *(*block)(struct Archive *archive, const uint32_t *numbers, size_t count);
} Archive;

/* To get a book back, start from zeros. It then has no sets, and can take no more rules. */
void archive_book(Archive *archive, RuleBook *book);

/* Those after the known names. To get them back, start from names_init(). */
void archive_names(Archive *archive, Names *names);

#endif
