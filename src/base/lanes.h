/* Tests on several bytes at once: sixteen with SSE2, and elsewhere eight in a word.
 *
 * A test gives Lanes that have the top bit set in each byte that passes; combine them with | & ~.
 * Define LANES_PORTABLE to get the word-wide form on any machine. */
#ifndef BASE_LANES_H
#define BASE_LANES_H

#include "base/word.h"

#include <stdbool.h>

#if defined(__SSE2__) && !defined(LANES_PORTABLE)

#include <emmintrin.h>

typedef __m128i Lanes;

enum { LANE_BITS = 1 };

static inline Lanes lanes_load(const char *at) {
    return _mm_loadu_si128((const Lanes *)at);
}

/* Reads only `length` bytes, at least one and fewer than there are lanes. The rest is zero. */
static inline Lanes lanes_load_short(const char *at, size_t length) {
    if (length <= 8)
        return _mm_set_epi64x(0, (long long)load_short_word(at, length));
    Word rest = load_word(at + length - 8) >> 8 * (16 - length);
    return _mm_set_epi64x((long long)rest, (long long)load_word(at));
}

static inline Lanes lanes_equal(Lanes bytes, char byte) {
    return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte));
}

/* `limit` is from 1 to 0x80. */
static inline Lanes lanes_below(Lanes bytes, unsigned limit) {
    return _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8((char)(limit - 1))), bytes);
}

/* LANE_BITS bits for each lane, with the first lane lowest; not all zero where it passed. */
static inline uint64_t lanes_mask(Lanes passed) {
    return (unsigned)_mm_movemask_epi8(passed);
}

#else

typedef Word Lanes;

enum { LANE_BITS = 8 };

static inline Lanes lanes_load(const char *at) {
    return load_word(at);
}

static inline Lanes lanes_load_short(const char *at, size_t length) {
    return load_short_word(at, length);
}

static inline Lanes lanes_equal(Lanes bytes, char byte) {
    return word_below(bytes ^ EACH_BYTE(byte), 1);
}

static inline Lanes lanes_below(Lanes bytes, unsigned limit) {
    return word_below(bytes, limit);
}

static inline uint64_t lanes_mask(Lanes passed) {
    return passed & EACH_BYTE(0x80);
}

#endif

enum { LANE_COUNT = sizeof(Lanes) };

/* The first lane in a mask that is not zero. */
static inline size_t first_lane(uint64_t mask) {
    return (unsigned)__builtin_ctzll(mask) / LANE_BITS;
}

#endif
