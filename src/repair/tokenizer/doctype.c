/* Reads <!DOCTYPE ...>. The first '>' always ends it, even inside quotes. */
#include "repair/tokenizer/readers.h"

typedef enum { COMPLETE, COMPLETE_WITH_JUNK, MALFORMED } Outcome;

static bool take_keyword(Slice *rest, Slice keyword) {
    if (!slice_starts_folded(*rest, keyword))
        return false;
    *rest = slice_trim_start(slice_from(*rest, keyword.length));
    return true;
}

/* An identifier without its closing quote is kept, but counts as a failure. */
static bool take_identifier(Tokenizer *tokenizer, Slice *rest, Slice *identifier) {
    if (rest->length == 0 || (rest->at[0] != '"' && rest->at[0] != '\''))
        return false;
    const char *end = slice_end(*rest);
    const char *close = scan_byte(rest->at + 1, end, rest->at[0]);
    *identifier = resolve_text(tokenizer, slice_between(rest->at + 1, close), IN_RAW_TEXT);
    if (close == end)
        return false;
    *rest = slice_trim_start(slice_between(close + 1, end));
    return true;
}

static Outcome read_parts(Tokenizer *tokenizer, Doctype *doctype, Slice rest) {
    Slice name = slice_next_word(&rest);
    if (name.length == 0)
        return MALFORMED;
    doctype->name = arena_copy(tokenizer->arena, fold_name(tokenizer, name));
    rest = slice_trim_start(rest);
    if (rest.length == 0)
        return COMPLETE;
    if (take_keyword(&rest, SLICE("public"))) {
        if (!take_identifier(tokenizer, &rest, &doctype->public_id))
            return MALFORMED;
        if (rest.length == 0)
            return COMPLETE;
    } else if (!take_keyword(&rest, SLICE("system"))) {
        return MALFORMED;
    }
    if (!take_identifier(tokenizer, &rest, &doctype->system_id))
        return MALFORMED;
    return rest.length ? COMPLETE_WITH_JUNK : COMPLETE;
}

const char *read_doctype(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    const char *close = scan_byte(at, end, '>');
    Doctype *doctype = ARENA_NEW(tokenizer->arena, Doctype);
    Outcome outcome = read_parts(tokenizer, doctype, slice_between(at, close));
    doctype->force_quirks = outcome == MALFORMED || (outcome == COMPLETE && close == end);
    token->kind = TOKEN_DOCTYPE;
    token->doctype = doctype;
    return close + (close < end);
}
