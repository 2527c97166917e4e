/* Fast searches for a kind of byte. Each returns the first such byte from `at` on, or `end` if
 * there is none. It reads nothing outside that range. */
#ifndef BASE_SCAN_H
#define BASE_SCAN_H

#include "base/lanes.h"
#include "base/slice.h"

#define ALWAYS_INLINE inline __attribute__((always_inline))

/* Stops at the first byte that passes `test`, which is inlined too. */
static ALWAYS_INLINE const char *scan(const char *at, const char *end, Lanes (*test)(Lanes bytes)) {
    for (; end - at >= LANE_COUNT; at += LANE_COUNT) {
        uint64_t mask = lanes_mask(test(lanes_load(at)));
        if (mask)
            return at + first_lane(mask);
    }
    if (end - at <= 0)
        return end;
    size_t length = (size_t)(end - at);
    uint64_t end_lane = (uint64_t)1 << length;
    return at + first_lane(lanes_mask(test(lanes_load_short(at, length))) | end_lane);
}

static inline Lanes lanes_space(Lanes bytes) {
    return lanes_equal(bytes, ' ') | lanes_equal(bytes, '\n') | lanes_equal(bytes, '\t') |
           lanes_equal(bytes, '\f') | lanes_equal(bytes, '\r');
}

static inline Lanes lanes_non_space(Lanes bytes) {
    return ~lanes_space(bytes);
}

/* `first` and `last` are ASCII. */
static inline Lanes lanes_between(Lanes bytes, char first, char last) {
    return lanes_below(bytes, (unsigned)last + 1) & ~lanes_below(bytes, (unsigned)first);
}

static inline Lanes lanes_alphanumeric(Lanes bytes) {
    return lanes_between(bytes, 'a', 'z') | lanes_between(bytes, 'A', 'Z') |
           lanes_between(bytes, '0', '9');
}

static inline Lanes lanes_non_ascii(Lanes bytes) {
    return bytes;
}

/* 0xC2 starts a no-break space. We escape that, since it looks like a space in an editor. */
static inline Lanes lanes_special_in_text(Lanes bytes) {
    return lanes_equal(bytes, '<') | lanes_equal(bytes, '>') | lanes_equal(bytes, '&') |
           lanes_equal(bytes, '\r') | lanes_equal(bytes, '\xC2');
}

/* In an attribute value, an XML parser would turn line breaks and tabs into spaces. */
static inline Lanes lanes_special_in_value(Lanes bytes) {
    return lanes_special_in_text(bytes) | lanes_equal(bytes, '"') | lanes_below(bytes, ' ');
}

static inline const char *scan_non_space(const char *at, const char *end) {
    return scan(at, end, lanes_non_space);
}

static inline const char *scan_non_ascii(const char *at, const char *end) {
    return scan(at, end, lanes_non_ascii);
}

/* These two find what the writer may have to escape. */
static ALWAYS_INLINE const char *scan_special_in_text(const char *at, const char *end) {
    return scan(at, end, lanes_special_in_text);
}

static ALWAYS_INLINE const char *scan_special_in_value(const char *at, const char *end) {
    return scan(at, end, lanes_special_in_value);
}

/* For long text, where memchr() is faster than scan(). */
static inline const char *scan_byte(const char *at, const char *end, char byte) {
    const char *found = at < end ? memchr(at, byte, (size_t)(end - at)) : NULL;
    return found ? found : end;
}

#endif
