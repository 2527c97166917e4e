/* A slice is a pointer and a length. It does not own its bytes, and needs no NUL at its end. The
 * tests on characters are for ASCII, and ignore the locale. */
#ifndef BASE_SLICE_H
#define BASE_SLICE_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *at;
    size_t length;
} Slice;

#define SLICE(literal) ((Slice){"" literal, sizeof(literal) - 1})

/* The arguments for "%.*s". */
#define SLICE_ARGS(slice) (int)(slice).length, (slice).at

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static inline bool is_space(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static inline bool is_alphanumeric(char c) {
    return is_letter(c) || is_digit(c);
}

static inline bool is_hex_digit(char c) {
    return is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
}

static inline int hex_value(char c) {
    return is_digit(c) ? c - '0' : (c | 0x20) - 'a' + 10;
}

static inline char to_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c | 0x20 : c);
}

static inline Slice slice_of(const char *string) {
    return (Slice){string, strlen(string)};
}

static inline Slice slice_between(const char *start, const char *end) {
    return (Slice){start, (size_t)(end - start)};
}

static inline const char *slice_end(Slice slice) {
    return slice.at + slice.length;
}

static inline Slice slice_from(Slice slice, size_t start) {
    return (Slice){slice.at + start, slice.length - start};
}

static inline bool slice_equals(Slice a, Slice b) {
    return a.length == b.length && (a.length == 0 || memcmp(a.at, b.at, a.length) == 0);
}

static inline bool slice_is(Slice slice, const char *string) {
    return slice_equals(slice, slice_of(string));
}

static inline bool slice_starts(Slice slice, Slice prefix) {
    return slice.length >= prefix.length && slice_equals((Slice){slice.at, prefix.length}, prefix);
}

/* Removes the prefix from `rest` if it is there, and returns whether it was. */
static inline bool slice_take(Slice *rest, Slice prefix) {
    if (!slice_starts(*rest, prefix))
        return false;
    *rest = slice_from(*rest, prefix.length);
    return true;
}

/* The "folded" comparisons ignore ASCII case. */
bool slice_starts_folded(Slice slice, Slice prefix);
bool slice_ends_folded(Slice slice, Slice suffix);

static inline bool slice_equals_folded(Slice a, Slice b) {
    return a.length == b.length && slice_starts_folded(a, b);
}

/* In the pattern, a star stands for any text. */
bool slice_matches(Slice slice, Slice pattern);

/* The first occurrence, or NULL. */
const char *slice_find(Slice slice, Slice wanted);
const char *slice_find_folded(Slice slice, Slice wanted);

/* Whether a list that is separated by white space, such as a class attribute, has the word. */
bool slice_has_word(Slice words, Slice word, bool ignores_case);

static inline Slice slice_trim_start(Slice slice) {
    while (slice.length && is_space(slice.at[0]))
        slice = slice_from(slice, 1);
    return slice;
}

/* Removes the longest start of `rest` whose bytes all pass the test, and returns it. */
static inline Slice slice_take_while(Slice *rest, bool (*test)(char c)) {
    Slice taken = {rest->at, 0};
    while (taken.length < rest->length && test(taken.at[taken.length]))
        taken.length++;
    *rest = slice_from(*rest, taken.length);
    return taken;
}

static inline bool slice_is_blank(Slice slice) {
    return slice_trim_start(slice).length == 0;
}

Slice slice_trim_end(Slice slice);
Slice slice_trim(Slice slice);

/* Returns the text before the first separator, and leaves the text after it in `rest`. */
Slice slice_split(Slice *rest, char separator);

/* Removes the next word from `rest` and returns it. It is empty if only white space is left. */
Slice slice_next_word(Slice *rest);

#endif
