/* Start and end tags, with their attributes. */
#include "base/bounds.h"
#include "repair/tokenizer/readers.h"

static SimdBytes may_end_name(SimdBytes bytes) {
    return simd_below(bytes, ' ' + 1) | simd_equal(bytes, '/') | simd_equal(bytes, '>') |
           simd_equal(bytes, '=');
}

static inline bool ends_name(char c, bool is_attribute) {
    return ends_tag_name(c) || (is_attribute && c == '=');
}

/* The first byte belongs to the name whatever it is. */
static ALWAYS_INLINE const char *read_name(Tokenizer *tokenizer, const char *start, Name *name,
                                           bool is_attribute) {
    const char *end = slice_end(tokenizer->source);
    const char *at = scan(start + 1, end, may_end_name);
    while (at < end && !ends_name(*at, is_attribute))
        at = scan(at + 1, end, may_end_name);
    *name = names_intern(tokenizer->names, fold_name(tokenizer, slice_between(start, at)));
    return at;
}

static SimdBytes ends_unquoted(SimdBytes bytes) {
    return simd_space(bytes) | simd_equal(bytes, '>');
}

/* Only the last " and the last ' of a page can be unclosed, so at most two searches fail. */
static const char *read_quoted(Tokenizer *tokenizer, Token *token, const char *quote,
                               Slice *value) {
    const char *end = slice_end(tokenizer->source);
    const char *start = quote + 1;
    const char *at = scan_byte(start, end, *quote);
    bool is_closed = at < end;
    if (!is_closed && (tokenizer->rescues & ERROR_UNCLOSED_QUOTE)) {
        token->errors |= ERROR_UNCLOSED_QUOTE;
        at = scan_byte(start, end, '>');
    }
    if (at < end)
        *value = resolve_text(tokenizer, slice_between(start, at), IN_ATTRIBUTE);
    return at + is_closed;
}

/* `at` follows the attribute's name. */
static const char *read_value(Tokenizer *tokenizer, Token *token, const char *at, Slice *value) {
    const char *end = slice_end(tokenizer->source);
    *value = (Slice){at, 0};
    at = slice_trim_start(slice_between(at, end)).at;
    if (at == end || *at != '=')
        return at;
    at = slice_trim_start(slice_between(at + 1, end)).at;
    if (at < end && (*at == '"' || *at == '\''))
        return read_quoted(tokenizer, token, at, value);
    const char *stop = scan(at, end, ends_unquoted);
    *value = resolve_text(tokenizer, slice_between(at, stop), IN_ATTRIBUTE);
    return stop;
}

/* Notes that the tag has an attribute of this name. Returns whether it had one already. */
static bool is_repeated(Tokenizer *tokenizer, const Token *tag, Name name) {
    while (tokenizer->last_tag_with.count <= name)
        VECTOR_PUSH(tokenizer->arena, tokenizer->last_tag_with, NOWHERE);
    bool was_seen = tokenizer->last_tag_with.items[name] == tag->offset;
    tokenizer->last_tag_with.items[name] = tag->offset;
    return was_seen;
}

/* Returns the tag's '>', or the end of the source. */
static const char *read_attributes(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    Attribute **tail = &token->attributes;
    for (size_t count = 0; at < end && *at != '>';) {
        if (is_space(*at) || *at == '/') {
            token->self_closing = *at++ == '/';
            continue;
        }
        token->self_closing = false;
        Attribute *attribute = arena_alloc(tokenizer->arena, sizeof *attribute);
        *attribute = (Attribute){.offset = offset_of(tokenizer, at)};
        at = read_name(tokenizer, at, &attribute->name, true);
        at = read_value(tokenizer, token, at, &attribute->value);
        if (is_repeated(tokenizer, token, attribute->name)) {
            token->errors |= ERROR_REPEATED_ATTRIBUTE;
            continue;
        }
        if (++count > LIMIT_ATTRIBUTES)
            arena_fail(tokenizer->arena, UNSOUP_LIMIT, PAGE_PLACE(token->offset),
                       "over the limit of %d attributes on one tag", LIMIT_ATTRIBUTES);
        *tail = attribute;
        tail = &attribute->next;
    }
    return at;
}

const char *read_tag(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    at = read_name(tokenizer, at, &token->name, false);
    at = read_attributes(tokenizer, token, at);
    if (at == end) {
        *token = (Token){.kind = TOKEN_EOF, .offset = token->offset, .errors = ERROR_EOF_IN_TAG};
        return end;
    }
    if (token->kind == TOKEN_END) {
        token->attributes = NULL;
        token->self_closing = false;
        token->errors &= ERROR_UNCLOSED_QUOTE;
    }
    return at + 1;
}
