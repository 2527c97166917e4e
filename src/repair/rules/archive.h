/* Serializes compiled rules, so that the built-in ones can be compiled during the build.
 *
 * The same functions both store a book and load it. Static C structures would be simpler, but the
 * dynamic linker would take as long to relocate their pointers as we take to compile. */
#ifndef RULES_ARCHIVE_H
#define RULES_ARCHIVE_H

#include "repair/rules/rules.h"

/* When storing, each function writes its argument and returns it. When loading, it ignores the
 * argument and returns the next stored value. */
typedef struct Archive {
    Arena *arena;
    uint32_t (*number)(struct Archive *archive, uint32_t number);
    const char *(*text)(struct Archive *archive, Slice text); /* Followed by a NUL. */
    const uint32_t *(*block)(struct Archive *archive, const uint32_t *numbers, size_t count);
} Archive;

/* To load, pass a zeroed book. A loaded book has no `sets`, and can take no more rules. */
void archive_book(Archive *archive, RuleBook *book);

/* The names after the known ones. To load, pass a table fresh from names_init(). */
void archive_names(Archive *archive, Names *names);

#endif
