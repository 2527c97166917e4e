/* SIMD: tests on 16 bytes at once, written with the vector types of gcc and clang.
 *
 * A test sets the top bit of each byte that passes. Combine tests with the operators | & ~.
 * Define LANES_PORTABLE to do without SSE2 instructions on a processor that has them. */
#ifndef BASE_LANES_H
#define BASE_LANES_H

#include "base/word.h"

enum { LANE_COUNT = 16 };

typedef unsigned char Lanes __attribute__((vector_size(LANE_COUNT)));

static inline Lanes lanes_load(const char *at) {
    Lanes bytes;
    memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

static inline Lanes lanes_equal(Lanes bytes, char byte) {
    return (Lanes)(bytes == (unsigned char)byte);
}

static inline Lanes lanes_below(Lanes bytes, unsigned limit) {
    return (Lanes)(bytes < (unsigned char)limit);
}

/* lanes_load_short() reads only `length` bytes, from 1 to 15, and fills the rest with zeros.
 * lanes_mask() gives one bit for each byte that passed a test. The first byte is the lowest bit. */
#if defined(__SSE2__) && !defined(LANES_PORTABLE)
#include <emmintrin.h>

static inline Lanes lanes_load_short(const char *at, size_t length) {
    if (length <= 8)
        return (Lanes)_mm_set_epi64x(0, (long long)load_short_word(at, length));
    Word rest = load_word(at + length - 8) >> 8 * (16 - length);
    return (Lanes)_mm_set_epi64x((long long)rest, (long long)load_word(at));
}

static inline uint64_t lanes_mask(Lanes passed) {
    return (unsigned)_mm_movemask_epi8((__m128i)passed);
}
#else
static inline Lanes lanes_load_short(const char *at, size_t length) {
    Lanes bytes = {0};
    memcpy(&bytes, at, length);
    return bytes;
}

static inline uint64_t lanes_mask(Lanes passed) {
    /* The multiplication gathers the top bits of a word's 8 bytes in its highest byte. */
    const Word top_bits = 0x8080808080808080U, gather = 0x0002040810204081U;
    Word low = load_word((const char *)&passed), high = load_word((const char *)&passed + 8);
    return (low & top_bits) * gather >> 56 | (high & top_bits) * gather >> 56 << 8;
}
#endif

/* The index of the first byte that passed. `mask` must not be zero. */
static inline size_t first_lane(uint64_t mask) {
    return (unsigned)__builtin_ctzll(mask);
}

#endif
