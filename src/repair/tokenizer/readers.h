/* The tokenizer's parts. Each read_ function fills in a zeroed token from the source at `at`, and
 * returns where the next token starts. */
#ifndef TOKENIZER_READERS_H
#define TOKENIZER_READERS_H

#include "base/scan.h"
#include "repair/tokenizer/tokenizer.h"

/* `at` is the first letter of the name, and the token has its kind already. */
const char *read_tag(Tokenizer *tokenizer, Token *token, const char *at);

/* `at` follows "<!--", "<!DOCTYPE", or as much of "<!", "</" and "<?" as is not the comment's. */
const char *read_comment(Tokenizer *tokenizer, Token *token, const char *at);
const char *read_doctype(Tokenizer *tokenizer, Token *token, const char *at);
const char *read_bogus_comment(Tokenizer *tokenizer, Token *token, const char *at);

/* Text in any mode but READ_DATA. It may be empty. */
const char *read_raw_text(Tokenizer *tokenizer, Token *token, const char *at);

/* Where text stands decides what in it does not stand for itself. Everywhere, a NUL is U+FFFD. */
typedef enum {
    IN_RAW_TEXT,
    IN_RCDATA,    /* Also references. */
    IN_ATTRIBUTE, /* Also references, more cautiously. */
    IN_DATA       /* Also references, and "</>", which is nothing. */
} TextPlace;

/* What `source` stands for; `source` itself where that is no different. */
Slice resolve_text(Tokenizer *tokenizer, Slice source, TextPlace place);

/* A name in lower case, with U+FFFD for NUL. It lasts until the scratch buffer is next used. */
Slice fold_name(Tokenizer *tokenizer, Slice source);

static inline void set_text(Token *token, Slice text) {
    const char *end = slice_end(text);
    token->kind = scan_non_space(text.at, end) == end ? TOKEN_SPACE : TOKEN_TEXT;
    token->text = text;
}

static inline const char *skip_space(const char *at, const char *end) {
    while (at < end && is_space(*at))
        at++;
    return at;
}

static inline uint32_t offset_of(const Tokenizer *tokenizer, const char *at) {
    return (uint32_t)(at - tokenizer->source.at);
}

#endif
