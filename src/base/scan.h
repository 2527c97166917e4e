/* Fast searches for a kind of byte. Each returns the first such byte from `at` on, or `end` if
 * there is none. It reads nothing outside that range. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include "base/simd.h"
#include "base/slice.h"

#define ALWAYS_INLINE inline __attribute__((always_inline))

/* Stops at the first byte that passes `test`, which is inlined too. */
static ALWAYS_INLINE const char *scan(const char *at, const char *end,
                                      SimdBytes (*test)(SimdBytes bytes)) {
    for (; end - at >= SIMD_WIDTH; at += SIMD_WIDTH) {
        uint64_t mask = simd_mask(test(simd_load(at)));
        if (mask)
            return at + simd_first_index(mask);
    }
    if (end - at <= 0)
        return end;
    size_t length = (size_t)(end - at);
    uint64_t end_bit = (uint64_t)1 << length;
    return at + simd_first_index(simd_mask(test(simd_load_short(at, length))) | end_bit);
}

static inline SimdBytes simd_space(SimdBytes bytes) {
    return simd_equal(bytes, ' ') | simd_equal(bytes, '\n') | simd_equal(bytes, '\t') |
           simd_equal(bytes, '\f') | simd_equal(bytes, '\r');
}

static inline SimdBytes simd_non_space(SimdBytes bytes) {
    return ~simd_space(bytes);
}

/* `first` and `last` are ASCII. */
static inline SimdBytes simd_between(SimdBytes bytes, char first, char last) {
    return simd_below(bytes, (unsigned)last + 1) & ~simd_below(bytes, (unsigned)first);
}

static inline SimdBytes simd_alphanumeric(SimdBytes bytes) {
    return simd_between(bytes, 'a', 'z') | simd_between(bytes, 'A', 'Z') |
           simd_between(bytes, '0', '9');
}

static inline SimdBytes simd_non_ascii(SimdBytes bytes) {
    return bytes;
}

/* 0xC2 starts a no-break space. We escape that, since it looks like a space in an editor. */
static inline SimdBytes simd_special_in_text(SimdBytes bytes) {
    return simd_equal(bytes, '<') | simd_equal(bytes, '>') | simd_equal(bytes, '&') |
           simd_equal(bytes, '\r') | simd_equal(bytes, '\xC2');
}

/* In an attribute value, an XML parser would turn line breaks and tabs into spaces. */
static inline SimdBytes simd_special_in_value(SimdBytes bytes) {
    return simd_special_in_text(bytes) | simd_equal(bytes, '"') | simd_below(bytes, ' ');
}

static inline const char *scan_non_space(const char *at, const char *end) {
    return scan(at, end, simd_non_space);
}

static inline const char *scan_non_ascii(const char *at, const char *end) {
    return scan(at, end, simd_non_ascii);
}

/* These two find what the writer may have to escape. */
static ALWAYS_INLINE const char *scan_special_in_text(const char *at, const char *end) {
    return scan(at, end, simd_special_in_text);
}

static ALWAYS_INLINE const char *scan_special_in_value(const char *at, const char *end) {
    return scan(at, end, simd_special_in_value);
}

/* For long text, where memchr() is faster than scan(). */
static inline const char *scan_byte(const char *at, const char *end, char byte) {
    const char *found = at < end ? memchr(at, byte, (size_t)(end - at)) : NULL;
    return found ? found : end;
}

#endif
