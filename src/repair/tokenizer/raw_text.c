/* Text in which tags are not tags: RCDATA, RAWTEXT, script data and PLAINTEXT. */
#include "repair/tokenizer/readers.h"

/* Whether the '<' that `rest` starts with opens a tag of this name. `opening` is "<" or "</". */
static bool starts_tag(Slice rest, Slice opening, Slice name) {
    return name.length && slice_take(&rest, opening) && rest.length > name.length &&
           starts_with_tag_name(rest, name);
}

static const char *find_end_tag(const char *at, const char *end, Slice name) {
    while ((at = scan_byte(at, end, '<')) < end &&
           !starts_tag(slice_between(at, end), SLICE("</"), name))
        at++;
    return at;
}

static SimdBytes is_angle_bracket(SimdBytes bytes) {
    return simd_equal(bytes, '<') | simd_equal(bytes, '>');
}

/* After "<!--" in a script, "<script>...</script>" does not end the outer script. The standard
 * calls these states "escaped" and "double escaped". */
static const char *find_script_end(const char *at, const char *end, Slice name) {
    enum { PLAIN, ESCAPED, DOUBLE_ESCAPED } state = PLAIN;
    for (; (at = scan(at, end, is_angle_bracket)) < end; at++) {
        Slice rest = slice_between(at, end);
        if (*at == '>') {
            if (state != PLAIN && at[-1] == '-' && at[-2] == '-')
                state = PLAIN;
        } else if (state == DOUBLE_ESCAPED) {
            if (starts_tag(rest, SLICE("</"), SLICE("script")))
                state = ESCAPED;
        } else if (starts_tag(rest, SLICE("</"), name)) {
            break;
        } else if (state == PLAIN && slice_starts(rest, SLICE("<!--"))) {
            state = ESCAPED;
        } else if (state == ESCAPED && starts_tag(rest, SLICE("<"), SLICE("script"))) {
            state = DOUBLE_ESCAPED;
        }
    }
    return at;
}

static const char *find_tag_or_comment(const char *at, const char *end) {
    for (; (at = scan_byte(at, end, '<')) < end; at++) {
        const char *name = at + 1 + (end - at > 1 && at[1] == '/');
        if ((name < end && is_letter(*name)) || slice_starts(slice_between(at, end), SLICE("<!--")))
            break;
    }
    return at;
}

static const char *find_rcdata_end(Tokenizer *tokenizer, Token *token, const char *start,
                                   Slice name) {
    const char *end = slice_end(tokenizer->source);
    bool is_lacking = map_get(&tokenizer->missing_end_tags, name) != NULL;
    const char *at = is_lacking ? end : find_end_tag(start, end, name);
    if (at < end || !(tokenizer->rescues & ERROR_UNCLOSED_TITLE))
        return at;
    map_put(tokenizer->arena, &tokenizer->missing_end_tags, name, tokenizer);
    at = find_tag_or_comment(start, end);
    token->errors = at < end ? ERROR_UNCLOSED_TITLE : 0;
    return at;
}

const char *read_raw_text(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    Slice name = names_text(tokenizer->names, tokenizer->end_tag);
    ReadMode mode = tokenizer->mode;
    if (mode == READ_RCDATA)
        end = find_rcdata_end(tokenizer, token, at, name);
    else if (mode == READ_RAWTEXT)
        end = find_end_tag(at, end, name);
    else if (mode == READ_SCRIPT)
        end = find_script_end(at, end, name);
    TextPlace place = mode == READ_RCDATA ? IN_RCDATA : IN_RAW_TEXT;
    set_text(token, resolve_text(tokenizer, slice_between(at, end), place));
    tokenizer->mode = READ_DATA;
    return end;
}
