#include "formats/css/scan.h"

#include "base/scan.h"
#include "base/utf8.h"

/* The bytes that mean something to step(). */
static SimdBytes simd_nesting(SimdBytes bytes) {
    return simd_equal(bytes, '"') | simd_equal(bytes, '\'') | simd_equal(bytes, '/') |
           simd_equal(bytes, '\\') | simd_equal(bytes, '(') | simd_equal(bytes, ')') |
           simd_equal(bytes, '[') | simd_equal(bytes, ']') | simd_equal(bytes, '{') |
           simd_equal(bytes, '}');
}

/* Every stop of css_find() must be one of these. */
static SimdBytes simd_punctuation(SimdBytes bytes) {
    return simd_nesting(bytes) | simd_equal(bytes, ';') | simd_equal(bytes, ',') |
           simd_equal(bytes, '!');
}

static const char *past_comment(const char *at, const char *end) {
    const char *close = slice_find(slice_between(at + 2, end), SLICE("*/"));
    return close ? close + 2 : end;
}

static const char *past_escape(const char *at, const char *end) {
    Slice rest = slice_between(at + 1, end);
    return slice_take(&rest, SLICE("\r\n")) || rest.length == 0 ? rest.at : rest.at + 1;
}

/* The string's closing quote. If it is not closed, the next line break, or `end`. */
static const char *string_end(const char *at, const char *end) {
    char quote = *at++;
    while (at < end && *at != quote && *at != '\n' && *at != '\r' && *at != '\f')
        at = *at == '\\' ? past_escape(at, end) : at + 1;
    return at;
}

static const char *bare_url_end(const char *at, const char *end) {
    while (at < end && *at != ')')
        at = *at == '\\' ? past_escape(at, end) : at + 1;
    return at;
}

static const char *past(const char *at, const char *end) {
    return at < end ? at + 1 : end;
}

static bool opens_url(Slice text, const char *at) {
    return *at == '(' && slice_ends_folded(slice_between(text.at, at), SLICE("url"));
}

/* Inside url(...) without quotes, quotes and comments are plain text. Only ")" ends it. */
static bool opens_bare_url(Slice text, const char *bracket) {
    if (!opens_url(text, bracket))
        return false;
    Slice url = slice_trim_start(slice_between(bracket + 1, slice_end(text)));
    return url.length && *url.at != '"' && *url.at != '\'';
}

/* A stack of open brackets. Deeper than MAX_BRACKETS, it forgets the kinds of the outermost. */
typedef struct {
    size_t depth;
    uint64_t kinds; /* Two bits for each bracket; the innermost has the lowest bits. */
} Brackets;

enum { MAX_BRACKETS = 32, KIND_BITS = 2, KIND_MASK = 3 };

static unsigned opener_kind(char c) {
    return c == '(' ? 1 : c == '[' ? 2 : c == '{' ? 3 : 0;
}

static unsigned closer_kind(char c) {
    return c == ')' ? 1 : c == ']' ? 2 : c == '}' ? 3 : 0;
}

/* A bracket of another kind closes nothing. */
static bool closes(Brackets open, char c) {
    return open.depth && closer_kind(c) &&
           (!open.kinds || (open.kinds & KIND_MASK) == closer_kind(c));
}

/* Steps over the byte at `at`, or over the comment, string or URL that starts there. */
static const char *step(Slice text, const char *at, Brackets *open) {
    const char *end = slice_end(text);
    if (*at == '"' || *at == '\'')
        return past(string_end(at, end), end);
    if (*at == '/' && at + 1 < end && at[1] == '*')
        return past_comment(at, end);
    if (*at == '\\')
        return past_escape(at, end);
    if (opens_bare_url(text, at))
        return past(bare_url_end(at, end), end);
    if (opener_kind(*at))
        *open = (Brackets){open->depth + 1, open->kinds << KIND_BITS | opener_kind(*at)};
    else if (closes(*open, *at))
        *open = (Brackets){open->depth - 1, open->kinds >> KIND_BITS};
    return at + 1;
}

/* `may_stop` must pass every byte of `stops`, and every byte that simd_nesting() passes. */
static ALWAYS_INLINE const char *find(Slice text, const char *stops,
                                      SimdBytes (*may_stop)(SimdBytes)) {
    const char *at = text.at, *end = slice_end(text);
    Brackets open = {0};
    while ((at = scan(at, end, may_stop)) < end && (open.depth || !strchr(stops, *at)))
        at = step(text, at, &open);
    return at;
}

const char *css_find(Slice text, const char *stops) {
    return find(text, stops, simd_punctuation);
}

/* Whether the comment, string, escape or URL that starts at `at`, if any, has its end. */
static bool is_closed(Slice text, const char *at) {
    const char *end = slice_end(text);
    if (*at == '"' || *at == '\'')
        return slice_starts(slice_between(string_end(at, end), end), (Slice){at, 1});
    if (slice_starts(slice_between(at, end), SLICE("/*")))
        return slice_find(slice_between(at + 2, end), SLICE("*/"));
    if (opens_bare_url(text, at))
        return bare_url_end(at, end) < end;
    return *at != '\\' || at + 1 < end;
}

bool css_is_complete(Slice text) {
    Brackets open = {0};
    const char *end = slice_end(text);
    for (const char *at = text.at; (at = scan(at, end, simd_nesting)) < end;
         at = step(text, at, &open))
        if (!is_closed(text, at) || open.depth > MAX_BRACKETS ||
            (closer_kind(*at) && !closes(open, *at)))
            return false;
    return open.depth == 0;
}

const char *css_next_url(Slice *rest) {
    Slice text = *rest;
    for (Brackets open = {0}; rest->length;) {
        const char *at = rest->at;
        *rest = slice_between(step(text, at, &open), slice_end(text));
        if (opens_url(text, at))
            return at + 1;
    }
    return NULL;
}

Slice css_skip_space(Slice text) {
    text = slice_trim_start(text);
    while (slice_starts(text, SLICE("/*")))
        text = slice_trim_start(
            slice_between(past_comment(text.at, slice_end(text)), slice_end(text)));
    return text;
}

/* Takes what precedes the first of the stops off `rest`. */
static Slice take_until(Slice *rest, const char *stops) {
    Slice taken = slice_between(rest->at, css_find(*rest, stops));
    *rest = slice_from(*rest, taken.length);
    return taken;
}

size_t css_read_escape(Slice text, uint32_t *code_point) {
    enum {
        MAX_DIGITS = 6,
        LAST_CODE_POINT = 0x10FFFF,
        SURROGATES = 0xD800,
        SURROGATE_COUNT = 0x800
    };
    if (text.length < 2 || *text.at != '\\')
        return 0;
    if (!is_hex_digit(text.at[1]))
        return 1 + utf8_decode(slice_from(text, 1), code_point);
    size_t length = 1;
    for (*code_point = 0;
         length < text.length && length <= MAX_DIGITS && is_hex_digit(text.at[length]); length++)
        *code_point = *code_point * 16 + (uint32_t)hex_value(text.at[length]);
    if (*code_point < ' ' || *code_point > LAST_CODE_POINT ||
        *code_point - SURROGATES < SURROGATE_COUNT)
        *code_point = REPLACEMENT_CHARACTER;
    return length + (length < text.length && is_space(text.at[length]));
}

static SimdBytes simd_end_name(SimdBytes bytes) {
    return ~(simd_alphanumeric(bytes) | simd_equal(bytes, '-') | simd_equal(bytes, '_') |
             simd_non_ascii(bytes));
}

size_t css_name_length(Slice text) {
    const char *at = text.at, *end = slice_end(text);
    uint32_t ignored = 0;
    for (size_t escape = 1; escape; at += escape) {
        at = scan(at, end, simd_end_name);
        escape = at < end && *at == '\\' ? css_read_escape(slice_between(at, end), &ignored) : 0;
    }
    return (size_t)(at - text.at);
}

bool css_media_matches_screen(Slice media) {
    if (slice_is_blank(media))
        return true;
    while (media.length) {
        if (css_is_one_of(slice_trim(slice_split(&media, ',')), "screen all"))
            return true;
    }
    return false;
}

static bool enter_group(CssRules *rules, Slice prelude) {
    static const char *const groups[] = {"@media", "@supports", "@layer", "@container"};
    for (size_t i = 0; i < COUNT_OF(groups); i++) {
        Slice keyword = slice_of(groups[i]);
        if (!slice_starts_folded(prelude, keyword))
            continue;
        rules->depth++;
        if (!rules->conditional_depth &&
            !css_media_matches_screen(slice_from(prelude, keyword.length)))
            rules->conditional_depth = rules->depth;
        return true;
    }
    return false;
}

/* Skips the "}" that ends a group, and the <!-- and --> that hid CSS from old browsers. */
static void skip_to_rule(CssRules *rules) {
    for (;;) {
        rules->rest = css_skip_space(rules->rest);
        if (rules->depth && slice_take(&rules->rest, SLICE("}"))) {
            if (rules->depth-- == rules->conditional_depth)
                rules->conditional_depth = 0;
        } else if (!slice_take(&rules->rest, SLICE("<!--")) &&
                   !slice_take(&rules->rest, SLICE("-->"))) {
            return;
        }
    }
}

bool css_next_rule(CssRules *rules, CssRule *rule) {
    Slice *rest = &rules->rest;
    skip_to_rule(rules);
    if (rest->length == 0)
        return false;
    *rule = (CssRule){.is_conditional = rules->conditional_depth != 0, .depth = rules->depth};
    rule->prelude = slice_trim(take_until(rest, rules->is_nested   ? "{;}"
                                                : *rest->at == '@' ? "{;"
                                                                   : "{"));
    if (!slice_take(rest, SLICE("{"))) {
        if (!slice_take(rest, SLICE(";")) && rule->depth == 0)
            slice_take(rest, SLICE("}"));
    } else if (!(rule->is_group = enter_group(rules, rule->prelude))) {
        rule->block = slice_between(rest->at, find(*rest, "}", simd_nesting));
        *rest = slice_from(*rest, rule->block.length);
        rule->is_closed = slice_take(rest, SLICE("}"));
    }
    return true;
}

Slice css_unquoted(Slice term) {
    if (slice_starts_folded(term, SLICE("url(")) && slice_ends_folded(term, SLICE(")")))
        term = slice_trim(slice_between(term.at + strlen("url("), slice_end(term) - 1));
    bool is_string = term.length >= 2 && (*term.at == '"' || *term.at == '\'') &&
                     slice_end(term)[-1] == *term.at;
    return is_string ? slice_between(term.at + 1, slice_end(term) - 1) : term;
}

bool css_next_declaration(Slice *rest, CssDeclaration *declaration) {
    while ((*rest = css_skip_space(*rest)).length) {
        Slice start = *rest;
        Slice text = take_until(rest, ";!");
        Slice priority = slice_take(rest, SLICE("!")) ? take_until(rest, ";") : (Slice){0};
        declaration->whole = slice_trim(slice_between(start.at, rest->at));
        slice_take(rest, SLICE(";"));
        declaration->name = (Slice){text.at, css_name_length(text)};
        text = css_skip_space(slice_from(text, declaration->name.length));
        declaration->important =
            priority.at && slice_equals_folded(slice_trim(priority), SLICE("important"));
        if (slice_take(&text, SLICE(":")) && (declaration->important || !priority.at)) {
            declaration->value = slice_trim(css_skip_space(text));
            return true;
        }
    }
    return false;
}

Slice css_next_term(Slice *rest) {
    Slice text = css_skip_space(*rest);
    const char *at = text.at, *end = slice_end(text);
    bool is_whole = at < end && (*at == ',' || *at == '/');
    at += is_whole;
    for (Brackets open = {0};
         at < end && (open.depth || !(is_whole || is_space(*at) || *at == ',' || *at == '/'));) {
        is_whole = *at == '"' || *at == '\'' || *at == '(' || *at == ')';
        at = step(text, at, &open);
    }
    *rest = slice_between(at, end);
    return slice_between(text.at, at);
}

bool css_read_number(Slice *rest, float *number) {
    enum { MAX_DIGITS = 12 };
    Slice text = *rest;
    bool negative = slice_take(&text, SLICE("-"));
    if (!negative)
        slice_take(&text, SLICE("+"));
    float value = 0, scale = 1;
    size_t digits = 0;
    for (bool fraction = false; text.length; text = slice_from(text, 1)) {
        if (*text.at == '.' && !fraction) {
            fraction = true;
        } else if (!is_digit(*text.at)) {
            break;
        } else if (++digits <= MAX_DIGITS) {
            value = value * 10 + (float)(*text.at - '0');
            scale *= fraction ? 10 : 1;
        }
    }
    if (digits == 0)
        return false;
    *number = (negative ? -value : value) / scale;
    *rest = text;
    return true;
}
