/* Loads the built-in rules, which src/repair/precompile compiled during the build. */
#ifndef API_PRECOMPILED_H
#define API_PRECOMPILED_H

#include "repair/rules/rules.h"

/* Call it straight after names_init(), so that the names get the numbers that the books use. */
void add_precompiled_names(Names *names);

RuleBook precompiled_book(Names *names, const char *file);

/* ---- Generated ---- */

typedef struct {
    const char *file;
    size_t start; /* In precompiled_numbers, which starts with the names. */
} PrecompiledBook;

extern const PrecompiledBook precompiled_books[];
extern const unsigned char precompiled_numbers[]; /* In LEB128: seven bits to a byte. */
extern const unsigned char precompiled_text[];
extern const uint32_t precompiled_blocks[];

#endif
