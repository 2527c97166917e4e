#include "repair/tokenizer/readers.h"

static bool drop_suffix(Slice *text, Slice suffix) {
    if (!slice_ends_folded(*text, suffix))
        return false;
    text->length -= suffix.length;
    return true;
}

/* Returns the '>' that closes the comment, or NULL. On success, `text` becomes the comment's
 * text. */
static const char *find_close(Slice *text) {
    const char *end = slice_end(*text);
    for (const char *at = text->at; (at = scan_byte(at, end, '>')) < end; at++) {
        Slice body = slice_between(text->at, at);
        if (drop_suffix(&body, SLICE("--")) || drop_suffix(&body, SLICE("--!")) ||
            body.length == 0 || (body.length == 1 && drop_suffix(&body, SLICE("-")))) {
            *text = body;
            return at;
        }
    }
    return NULL;
}

/* A "-", "--" or "--!" at the end of an unclosed comment is not part of its text. */
static Slice without_partial_close(Slice text) {
    if (!drop_suffix(&text, SLICE("--!")) && !drop_suffix(&text, SLICE("--")))
        (void)drop_suffix(&text, SLICE("-"));
    return text;
}

const char *read_comment(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    Slice text = slice_between(at, end);
    const char *close = tokenizer->lacks_comment_end ? NULL : find_close(&text);
    if (!close) {
        tokenizer->lacks_comment_end = true;
        /* Old browsers ended an unclosed comment at the first '>', and old pages rely on that. */
        close = tokenizer->rescues & ERROR_UNCLOSED_COMMENT ? scan_byte(at, end, '>') : end;
        token->errors = close < end ? ERROR_UNCLOSED_COMMENT : 0;
        text = without_partial_close(slice_between(at, close));
    }
    token->kind = TOKEN_COMMENT;
    token->text = resolve_text(tokenizer, text, IN_RAW_TEXT);
    return close + (close < end);
}

const char *read_bogus_comment(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    const char *close = scan_byte(at, end, '>');
    token->kind = TOKEN_COMMENT;
    token->errors = ERROR_BOGUS_COMMENT;
    token->text = resolve_text(tokenizer, slice_between(at, close), IN_RAW_TEXT);
    return close + (close < end);
}
