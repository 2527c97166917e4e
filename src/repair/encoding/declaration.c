/* Finds the encoding that a page declares, as in <meta charset="utf-8">. Tags are ASCII in every
 * encoding that can be declared, so the tokenizer can read the bytes before they are decoded. */
#include "base/scan.h"
#include "repair/encoding/encoding.h"
#include "repair/tokenizer/tokenizer.h"

/* If we could read the declaration as ASCII, the page is not UTF-16, whatever it says. */
static const Encoding *find_declarable(Slice label) {
    const Encoding *encoding = find_encoding(label);
    if (encoding && encoding->form == FORM_UTF16)
        return utf_8;
    return encoding && strcmp(encoding->name, "x-user-defined") == 0 ? windows_1252 : encoding;
}

/* `rest` follows the equals sign. */
static const Encoding *read_label(Slice rest) {
    rest = slice_trim_start(rest);
    if (rest.length && (rest.at[0] == '"' || rest.at[0] == '\'')) {
        const char *close = scan_byte(rest.at + 1, slice_end(rest), rest.at[0]);
        return close < slice_end(rest) ? find_declarable(slice_between(rest.at + 1, close)) : NULL;
    }
    Slice word = slice_next_word(&rest);
    return find_declarable(slice_split(&word, ';'));
}

/* The encoding that follows `key` and an equals sign in `text`. */
static const Encoding *read_setting(Slice text, Slice key) {
    for (const char *at = NULL; (at = slice_find_folded(text, key));) {
        text = slice_trim_start(slice_between(at + key.length, slice_end(text)));
        if (slice_starts(text, SLICE("=")))
            return read_label(slice_from(text, 1));
    }
    return NULL;
}

static const Encoding *read_meta(const Names *names, const Attribute *attribute) {
    bool is_content_type = false;
    Slice content = SLICE("");
    for (; attribute; attribute = attribute->next) {
        Slice name = names_text(names, attribute->name);
        if (slice_is(name, "charset"))
            return find_declarable(attribute->value);
        if (slice_is(name, "http-equiv"))
            is_content_type = slice_equals_folded(attribute->value, SLICE("content-type"));
        else if (attribute->name == NAME_content)
            content = attribute->value;
    }
    return is_content_type ? read_setting(content, SLICE("charset")) : NULL;
}

/* The next place that looks like a declaration. A page with none needs no tokenizing. */
static const char *find_candidate(const char *at, const char *end) {
    while ((at = slice_find_folded(slice_between(at, end), SLICE("<meta")))) {
        const char *close = scan_byte(at, end, '>');
        if (slice_find_folded(slice_between(at, close), SLICE("charset")))
            return at;
        at = close;
    }
    return end;
}

static ReadMode mode_within(Name element) {
    if (element == NAME_script)
        return READ_SCRIPT;
    if (element == NAME_title || element == NAME_textarea)
        return READ_RCDATA;
    return element == NAME_style || element == NAME_xmp ? READ_RAWTEXT : READ_DATA;
}

static const Encoding *declared_by_meta(Arena *arena, Slice bytes) {
    const char *end = slice_end(bytes);
    const char *candidate = find_candidate(bytes.at, end);
    if (candidate == end)
        return NULL;
    Names names;
    names_init(&names, arena);
    Tokenizer tokenizer;
    tokenizer_init(&tokenizer, arena, &names, bytes, 0);
    tokenizer.rescues = ERROR_UNCLOSED_TITLE;
    const Encoding *encoding = NULL;
    while (candidate < end && !encoding) {
        Token token;
        tokenizer_next(&tokenizer, &token);
        if (token.kind == TOKEN_START) {
            tokenizer.mode = mode_within(token.name);
            tokenizer.end_tag = token.name;
            encoding = token.name == NAME_meta ? read_meta(&names, token.attributes) : NULL;
        }
        if (!encoding && bytes.at + token.end > candidate)
            candidate = find_candidate(bytes.at + token.end, end);
    }
    return encoding;
}

const Encoding *declared_encoding(Arena *arena, Slice bytes) {
    const Encoding *encoding = declared_by_meta(arena, bytes);
    if (encoding || !slice_starts(bytes, SLICE("<?xml")))
        return encoding;
    return read_setting(slice_split(&bytes, '>'), SLICE("encoding"));
}
