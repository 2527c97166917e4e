/* SIMD: tests on 16 bytes at once, written with the vector types of gcc and clang.
 *
 * A test sets the top bit of each byte that passes. Combine tests with the operators | & ~.
 * Define SIMD_PORTABLE to do without SSE2 instructions on a processor that has them. */
#ifndef BASE_SIMD_H
#define BASE_SIMD_H

#include "base/word.h"

enum { SIMD_WIDTH = 16 };

typedef unsigned char SimdBytes __attribute__((vector_size(SIMD_WIDTH)));

static inline SimdBytes simd_load(const char *at) {
    SimdBytes bytes;
    memcpy(&bytes, at, sizeof bytes);
    return bytes;
}

static inline SimdBytes simd_equal(SimdBytes bytes, char byte) {
    return (SimdBytes)(bytes == (unsigned char)byte);
}

static inline SimdBytes simd_below(SimdBytes bytes, unsigned limit) {
    return (SimdBytes)(bytes < (unsigned char)limit);
}

/* simd_load_short() reads only `length` bytes, from 1 to 15, and fills the rest with zeros.
 * simd_mask() gives one bit for each byte that passed a test. The first byte is the lowest bit. */
#if defined(__SSE2__) && !defined(SIMD_PORTABLE)
#include <emmintrin.h>

static inline SimdBytes simd_load_short(const char *at, size_t length) {
    if (length <= 8)
        return (SimdBytes)_mm_set_epi64x(0, (long long)load_short_word(at, length));
    Word rest = load_word(at + length - 8) >> 8 * (16 - length);
    return (SimdBytes)_mm_set_epi64x((long long)rest, (long long)load_word(at));
}

static inline uint64_t simd_mask(SimdBytes passed) {
    return (unsigned)_mm_movemask_epi8((__m128i)passed);
}
#else
static inline SimdBytes simd_load_short(const char *at, size_t length) {
    SimdBytes bytes = {0};
    memcpy(&bytes, at, length);
    return bytes;
}

static inline uint64_t simd_mask(SimdBytes passed) {
    /* The multiplication gathers the top bits of a word's 8 bytes in its highest byte. */
    const Word top_bits = 0x8080808080808080U, gather = 0x0002040810204081U;
    Word low = load_word((const char *)&passed), high = load_word((const char *)&passed + 8);
    return (low & top_bits) * gather >> 56 | (high & top_bits) * gather >> 56 << 8;
}
#endif

/* The index of the first byte that passed. `mask` must not be zero. */
static inline size_t simd_first_index(uint64_t mask) {
    return (unsigned)__builtin_ctzll(mask);
}

#endif
