#include "repair/tokenizer/readers.h"

static bool drop_suffix(Slice *text, Slice suffix) {
    if (!slice_ends_folded(*text, suffix))
        return false;
    text->length -= suffix.length;
    return true;
}

/* Returns the '>' that closes the comment, or NULL, and cuts `text` down to the comment's own. */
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

/* What is left of a close that was never finished is not part of the text. */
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
        /* The first '>' is where the browsers that such pages were written for ended it. */
        close = tokenizer->rescues & MENDED_COMMENT ? scan_byte(at, end, '>') : end;
        token->mended = close < end ? MENDED_COMMENT : 0;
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
    token->mended = MENDED_BOGUS_COMMENT;
    token->text = resolve_text(tokenizer, slice_between(at, close), IN_RAW_TEXT);
    return close + (close < end);
}
