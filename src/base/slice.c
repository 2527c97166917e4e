#include "base/slice.h"

#include "base/scan.h"

/* Finds `byte` in upper or lower case. If it is not a letter, this may also stop at one other byte,
 * so the caller must compare again. */
static const char *scan_folded(const char *at, const char *end, char byte) {
    for (; at < end; at += SIMD_WIDTH) {
        size_t length = (size_t)(end - at);
        SimdBytes bytes = length < SIMD_WIDTH ? simd_load_short(at, length) : simd_load(at);
        uint64_t mask = simd_mask(simd_equal(bytes, byte) | simd_equal(bytes, (char)(byte ^ 0x20)));
        if (mask || length <= SIMD_WIDTH)
            return mask && simd_first_index(mask) < length ? at + simd_first_index(mask) : end;
    }
    return end;
}

bool slice_starts_folded(Slice slice, Slice prefix) {
    if (slice.length < prefix.length)
        return false;
    for (size_t i = 0; i < prefix.length; i++)
        if (slice.at[i] != prefix.at[i] && to_lower(slice.at[i]) != to_lower(prefix.at[i]))
            return false;
    return true;
}

bool slice_ends_folded(Slice slice, Slice suffix) {
    return slice.length >= suffix.length &&
           slice_starts_folded(slice_from(slice, slice.length - suffix.length), suffix);
}

const char *slice_find(Slice slice, Slice wanted) {
    if (wanted.length == 0)
        return slice.at;
    while (slice.length >= wanted.length) {
        const char *at = memchr(slice.at, wanted.at[0], slice.length - wanted.length + 1);
        if (!at || memcmp(at, wanted.at, wanted.length) == 0)
            return at;
        slice = slice_between(at + 1, slice_end(slice));
    }
    return NULL;
}

const char *slice_find_folded(Slice slice, Slice wanted) {
    if (wanted.length == 0 || slice.length < wanted.length)
        return wanted.length ? NULL : slice.at;
    const char *end = slice_end(slice) - wanted.length + 1;
    for (const char *at = slice.at; (at = scan_folded(at, end, *wanted.at)) < end; at++)
        if (slice_starts_folded((Slice){at, wanted.length}, wanted))
            return at;
    return NULL;
}

bool slice_has_word(Slice words, Slice word, bool ignores_case) {
    if (word.length == 0 || words.length < word.length)
        return false;
    const char *end = slice_end(words);
    for (const char *at = words.at; (at = scan_folded(at, end, *word.at)) < end; at++) {
        if (is_space(*at) || (at > words.at && !is_space(at[-1])))
            continue;
        Slice found = slice_between(at, scan(at, end, simd_space));
        if (ignores_case ? slice_equals_folded(found, word) : slice_equals(found, word))
            return true;
    }
    return false;
}

Slice slice_trim_end(Slice slice) {
    while (slice.length && is_space(slice.at[slice.length - 1]))
        slice.length--;
    return slice;
}

Slice slice_trim(Slice slice) {
    return slice_trim_start(slice_trim_end(slice));
}

Slice slice_split(Slice *rest, char separator) {
    Slice part = *rest;
    const char *at = part.length ? memchr(part.at, separator, part.length) : NULL;
    if (!at) {
        rest->length = 0;
        return part;
    }
    *rest = slice_between(at + 1, slice_end(part));
    return slice_between(part.at, at);
}

Slice slice_next_word(Slice *rest) {
    *rest = slice_trim_start(*rest);
    Slice word = {rest->at, 0};
    while (word.length < rest->length && !is_space(word.at[word.length]))
        word.length++;
    if (word.length)
        *rest = slice_from(*rest, word.length);
    return word;
}

bool slice_matches(Slice slice, Slice pattern) {
    if (!slice_find(pattern, SLICE("*")))
        return slice_equals(slice, pattern);
    if (!slice_take(&slice, slice_split(&pattern, '*')))
        return false;
    while (slice_find(pattern, SLICE("*"))) {
        Slice part = slice_split(&pattern, '*');
        const char *found = part.length ? slice_find(slice, part) : slice.at;
        if (!found)
            return false;
        slice = slice_between(found + part.length, slice_end(slice));
    }
    return slice.length >= pattern.length &&
           slice_equals(slice_from(slice, slice.length - pattern.length), pattern);
}
