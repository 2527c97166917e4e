/* The tokenizer's parts. Each read_ function fills in a zeroed token from the source at `at`, and
 * returns where the next token starts. */
#ifndef TOKENIZER_READERS_H
#define TOKENIZER_READERS_H

#include "base/scan.h"
#include "repair/tokenizer/tokenizer.h"

/* `at` is the first letter of the name, and the token has its kind already. */
const char *read_tag(Tokenizer *tokenizer, Token *token, const char *at);

/* `at` follows "<!--" or "<!DOCTYPE". For a bogus comment, such as <?xml ...>, it is where the
 * comment's text starts. */
const char *read_comment(Tokenizer *tokenizer, Token *token, const char *at);
const char *read_doctype(Tokenizer *tokenizer, Token *token, const char *at);
const char *read_bogus_comment(Tokenizer *tokenizer, Token *token, const char *at);

/* Text in any mode but READ_DATA. It may be empty. */
const char *read_raw_text(Tokenizer *tokenizer, Token *token, const char *at);

/* The place of a text decides what is replaced in it. Everywhere, a NUL becomes U+FFFD. */
typedef enum {
    IN_RAW_TEXT,
    IN_RCDATA,    /* Character references such as &amp; are replaced too. */
    IN_ATTRIBUTE, /* Like IN_RCDATA, but &copy in "?a=1&copy=2" stays. */
    IN_DATA       /* The same as IN_RCDATA, and "</>" is removed. */
} TextPlace;

/* Makes these replacements. Returns `source` itself, not a copy, if there are none. */
Slice resolve_text(Tokenizer *tokenizer, Slice source, TextPlace place);

/* A name in lower case, with U+FFFD for NUL. It lasts until the scratch buffer is next used. */
Slice fold_name(Tokenizer *tokenizer, Slice source);

static inline void set_text(Token *token, Slice text) {
    const char *end = slice_end(text);
    token->kind = scan_non_space(text.at, end) == end ? TOKEN_SPACE : TOKEN_TEXT;
    token->text = text;
}

static inline uint32_t offset_of(const Tokenizer *tokenizer, const char *at) {
    return (uint32_t)(at - tokenizer->source.at);
}

#endif
