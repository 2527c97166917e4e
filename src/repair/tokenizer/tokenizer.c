/* The data state: text, and the choice of reader for anything else. */
#include "repair/tokenizer/readers.h"

void tokenizer_init(Tokenizer *tokenizer, Arena *arena, Names *names, Slice source,
                    size_t position) {
    *tokenizer = (Tokenizer){.arena = arena,
                             .names = names,
                             .source = source.at ? source : SLICE(""),
                             .position = position,
                             .scratch = {.arena = arena}};
}

/* The '<' in "a < b" is text. So is "</>", which resolve_text() removes. */
static inline bool starts_markup(const char *at, const char *end) {
    if (at[0] != '<' || end - at < 2)
        return false;
    if (at[1] == '/')
        return end - at > 2 && at[2] != '>';
    return is_letter(at[1]) || at[1] == '!' || at[1] == '?';
}

static const char *read_nuls(Token *token, const char *at, const char *end) {
    const char *start = at;
    while (at < end && *at == '\0')
        at++;
    token->kind = TOKEN_NUL;
    token->text = slice_between(start, at);
    return at;
}

static SimdBytes may_end_text(SimdBytes bytes) {
    return simd_equal(bytes, '<') | simd_equal(bytes, '\0');
}

static const char *read_text(Tokenizer *tokenizer, Token *token, const char *start) {
    const char *end = slice_end(tokenizer->source);
    if (*start == '\0')
        return read_nuls(token, start, end);
    const char *at = scan(start, end, may_end_text);
    while (at < end && *at != '\0' && !starts_markup(at, end))
        at = scan(at + 1, end, may_end_text);
    set_text(token, resolve_text(tokenizer, slice_between(start, at), IN_DATA));
    return at;
}

/* Reads up to the section's end, or the start or end of a run of NULs. */
static const char *read_cdata(Tokenizer *tokenizer, Token *token, const char *start) {
    const char *end = tokenizer->cdata_end;
    const char *at = scan_byte(start, end, '\0');
    if (at == start && at < end)
        at = read_nuls(token, start, end);
    else
        set_text(token, slice_between(start, at));
    if (at < end)
        return at;
    tokenizer->cdata_end = NULL;
    return end == slice_end(tokenizer->source) ? end : end + strlen("]]>");
}

/* `rest` follows "<!". */
static const char *read_declaration(Tokenizer *tokenizer, Token *token, Slice rest) {
    if (slice_take(&rest, SLICE("--")))
        return read_comment(tokenizer, token, rest.at);
    if (slice_starts_folded(rest, SLICE("doctype")))
        return read_doctype(tokenizer, token, rest.at + strlen("doctype"));
    if (!tokenizer->allows_cdata || !slice_take(&rest, SLICE("[CDATA[")))
        return read_bogus_comment(tokenizer, token, rest.at);
    const char *close = slice_find(rest, SLICE("]]>"));
    tokenizer->cdata_end = close ? close : slice_end(rest);
    return read_cdata(tokenizer, token, rest.at);
}

static const char *read_markup(Tokenizer *tokenizer, Token *token, const char *at) {
    bool is_end = at[1] == '/';
    const char *name = at + 1 + is_end;
    if (is_letter(*name)) {
        token->kind = is_end ? TOKEN_END : TOKEN_START;
        return read_tag(tokenizer, token, name);
    }
    if (at[1] == '!')
        return read_declaration(tokenizer, token,
                                slice_between(at + 2, slice_end(tokenizer->source)));
    return read_bogus_comment(tokenizer, token, name);
}

static const char *read_token(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    if (at == end) {
        token->kind = TOKEN_EOF;
        return end;
    }
    if (tokenizer->mode != READ_DATA)
        return read_raw_text(tokenizer, token, at);
    if (tokenizer->cdata_end)
        return read_cdata(tokenizer, token, at);
    if (starts_markup(at, end))
        return read_markup(tokenizer, token, at);
    return read_text(tokenizer, token, at);
}

void tokenizer_next(Tokenizer *tokenizer, Token *token) {
    do {
        *token = (Token){.offset = (uint32_t)tokenizer->position};
        const char *next = read_token(tokenizer, token, tokenizer->source.at + tokenizer->position);
        token->end = offset_of(tokenizer, next);
        tokenizer->position = token->end;
    } while (token->kind == TOKEN_SPACE && token->text.length == 0 && !token->errors);
}
