/* Loads 8 bytes of text into one machine word, with the first byte lowest on any machine. */
#ifndef BASE_WORD_H
#define BASE_WORD_H

#include <stdint.h>
#include <string.h>

typedef uint64_t Word;

/* Compilers turn these shifts into single loads. */
static inline Word load_half_word(const char *at) {
    const unsigned char *bytes = (const unsigned char *)at;
    return (Word)bytes[0] | (Word)bytes[1] << 8 | (Word)bytes[2] << 16 | (Word)bytes[3] << 24;
}

static inline Word load_word(const char *at) {
    return load_half_word(at) | load_half_word(at + 4) << 32;
}

/* Reads only `length` bytes, from 1 to 8, by loads that may overlap. The rest is zero. */
static inline Word load_short_word(const char *at, size_t length) {
    const unsigned char *bytes = (const unsigned char *)at;
    if (length >= 4)
        return load_half_word(at) | load_half_word(at + length - 4) << 8 * (length - 4);
    return (Word)bytes[0] | (Word)bytes[length / 2] << 8 * (length / 2) |
           (Word)bytes[length - 1] << 8 * (length - 1);
}

#endif
