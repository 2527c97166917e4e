/* Replaces character references and NULs in text and names. */
#include "base/utf8.h"
#include "repair/tokenizer/readers.h"
#include "repair/tokenizer/reference.h"

static SimdBytes may_need_replacing(SimdBytes bytes) {
    return simd_equal(bytes, '&') | simd_equal(bytes, '\0') | simd_equal(bytes, '<');
}

static Reference meaning_at(Slice rest, TextPlace place) {
    if (rest.at[0] == '\0')
        return (Reference){1, 3, "\xEF\xBF\xBD"};
    if (place == IN_RAW_TEXT)
        return (Reference){0};
    if (rest.at[0] == '<')
        return (Reference){.source_length =
                               place == IN_DATA && slice_starts(rest, SLICE("</>")) ? 3 : 0};
    if (slice_starts(rest, SLICE("&#")))
        return read_numeric_reference(rest);
    return read_named_reference(rest, place == IN_ATTRIBUTE);
}

Slice resolve_text(Tokenizer *tokenizer, Slice source, TextPlace place) {
    Buffer *out = &tokenizer->scratch;
    const char *end = slice_end(source);
    const char *copied = source.at;
    out->length = 0;
    for (const char *at = source.at; (at = scan(at, end, may_need_replacing)) < end;) {
        Reference meaning = meaning_at(slice_between(at, end), place);
        if (meaning.source_length == 0) {
            at++;
            continue;
        }
        buffer_add(out, slice_between(copied, at));
        memcpy(buffer_reserve(out, sizeof meaning.text), meaning.text, sizeof meaning.text);
        out->length += meaning.length;
        at += meaning.source_length;
        copied = at;
    }
    if (copied == source.at)
        return source;
    buffer_add(out, slice_between(copied, end));
    return arena_copy(tokenizer->arena, buffer_text(out));
}

Slice fold_name(Tokenizer *tokenizer, Slice source) {
    Buffer *out = &tokenizer->scratch;
    out->length = 0;
    for (size_t i = 0; i < source.length; i++) {
        if (source.at[i])
            buffer_add_byte(out, to_lower(source.at[i]));
        else
            buffer_add_code_point(out, REPLACEMENT_CHARACTER);
    }
    return buffer_text(out);
}
