#include "look/site/script.h"

#include "base/buffer.h"
#include "base/scan.h"
#include "formats/css/scan.h"

enum { LONGEST_ID = 64, LONGEST_SELECTOR = 400 };

typedef struct {
    Arena *arena;
    ScriptUses *uses;
    Slice word, earlier_word; /* The last two identifiers. */
    char last;                /* The last byte that is not white space or in a comment. */
    bool after_dot;           /* `word` is a property of `earlier_word`. */
} Search;

static bool is_word_byte(char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '$' || (unsigned char)c >= 0x80;
}

/* Those that is_word_byte() refuses. */
static SimdBytes simd_end_word(SimdBytes bytes) {
    return ~(simd_alphanumeric(bytes) | simd_equal(bytes, '_') | simd_equal(bytes, '$') |
             simd_non_ascii(bytes));
}

static SimdBytes simd_may_end_string(SimdBytes bytes) {
    return simd_equal(bytes, '"') | simd_equal(bytes, '\'') | simd_equal(bytes, '`') |
           simd_equal(bytes, '\n') | simd_equal(bytes, '\\');
}

static void record(Search *search, UseKind kind, Slice name, Slice place) {
    Map *uses = &search->uses->uses[kind];
    if (kind != USE_ID && kind != USE_DOCUMENT_NAME)
        name = lower_case_copy(search->arena, name);
    if (name.length && !map_get(uses, name))
        map_put(search->arena, uses, name, arena_keep(search->arena, place));
}

/* dataset.fooBar and data("fooBar") read data-foo-bar. */
static void record_data(Search *search, Slice key) {
    Buffer name = {.arena = search->arena};
    buffer_add_string(&name, "data-");
    for (size_t i = 0; i < key.length; i++) {
        buffer_add_string(&name, key.at[i] == to_lower(key.at[i]) ? "" : "-");
        buffer_add_byte(&name, key.at[i]);
    }
    record(search, USE_ATTRIBUTE, buffer_text(&name), key);
}

/* It may be a piece of a selector only, so it is not parsed. */
static void search_selector(Search *search, Slice text, bool has_types) {
    for (size_t i = 0; i < text.length && i < LONGEST_SELECTOR; i++) {
        Slice name = {text.at + i, css_name_length(slice_from(text, i))};
        char before = (char)(i ? text.at[i - 1] : ' ');
        if (before == '[' || before == '#')
            record(search, before == '[' ? USE_ATTRIBUTE : USE_ID, name, name);
        else if (has_types && strchr(" ,>+~", before))
            record(search, USE_TYPE, name, name);
        i += name.length;
    }
}

static void search_markup(Search *search, Slice text) {
    for (slice_split(&text, '<'); text.length; slice_split(&text, '<')) {
        Slice name = {text.at, css_name_length(text)};
        record(search, USE_WRITTEN_TAG, name, name);
    }
}

static bool searches_whole_page(const Search *search) {
    return search->after_dot ? slice_is(search->earlier_word, "document")
                             : css_is_one_of(search->word, "$ jQuery");
}

static void see_string(Search *search, Slice text) {
    Slice called = search->last == '(' ? search->word : SLICE("");
    bool is_selector =
        called.length && !slice_find(text, SLICE("<")) &&
        css_is_one_of(called, "$ $$ jQuery querySelector querySelectorAll getElementsByTagName "
                              "closest matches find children parents is not filter tags");
    if (is_selector && searches_whole_page(search) && css_name_length(text) == text.length)
        record(search, USE_BARE_TYPE, text, text);
    search_selector(search, text,
                    is_selector || (search->last == '=' &&
                                    css_is_one_of(search->word, "tagName nodeName localName")));
    if (called.length && css_is_one_of(called, "getAttribute hasAttribute attr"))
        record(search, USE_ATTRIBUTE, text, text);
    else if (slice_is(called, "data"))
        record_data(search, text);
    else if (slice_is(called, "eval") && slice_starts(text, SLICE("document.")))
        record(search, USE_DOCUMENT_NAME, SLICE("*"), text);
    if (text.length <= LONGEST_ID)
        record(search, USE_ID, text, text);
    search_markup(search, text);
}

static const char *see_word(Search *search, const char *at, const char *end) {
    Slice word = slice_between(at, scan(at, end, simd_end_word));
    search->earlier_word = search->word;
    search->word = word;
    search->after_dot = search->last == '.';
    if (search->after_dot && slice_is(search->earlier_word, "document"))
        record(search, USE_DOCUMENT_NAME, word, word);
    else if (search->after_dot && slice_is(search->earlier_word, "dataset"))
        record_data(search, word);
    else if (slice_is(word, "document") && slice_end(word) < end && *slice_end(word) == '[')
        record(search, USE_DOCUMENT_NAME, SLICE("*"), (Slice){at, word.length + 1});
    return slice_end(word);
}

/* A mistaken string or regular expression ends with its line. */
static const char *string_end(const char *quote, const char *end) {
    const char *at = quote + 1;
    while ((at = scan(at, end, simd_may_end_string)) < end && *at != *quote &&
           (*at != '\n' || *quote == '`'))
        at += *at == '\\' && at + 1 < end ? 2 : 1;
    return at;
}

static const char *regex_end(const char *at, const char *end) {
    for (bool in_class = false; at < end && (*at != '/' || in_class) && *at != '\n';) {
        in_class = *at == '[' || (in_class && *at != ']');
        at += *at == '\\' && at + 1 < end ? 2 : 1;
    }
    return at;
}

/* `at` itself if no comment starts there. */
static const char *past_comment(const char *at, const char *end) {
    Slice rest = slice_between(at, end);
    if (!slice_take(&rest, SLICE("/*")) && !slice_take(&rest, SLICE("//")))
        return at;
    Slice closer = at[1] == '*' ? SLICE("*/") : SLICE("\n");
    const char *found = slice_find(rest, closer);
    return found ? found + closer.length : end;
}

static bool starts_regex(const Search *search) {
    return strchr("(=,:;&|!?[{", search->last) ||
           (search->last == 'n' && slice_is(search->word, "return"));
}

/* Takes a word, string, regular expression or sign. */
static const char *see_token(Search *search, const char *at, const char *end) {
    if (is_word_byte(*at))
        return see_word(search, at, end);
    const char *last = at;
    if (*at == '"' || *at == '\'' || *at == '`') {
        last = string_end(at, end);
        see_string(search, slice_between(at + 1, last));
    } else if (*at == '/' && starts_regex(search)) {
        last = regex_end(at + 1, end);
    }
    return last + (last < end);
}

void script_search(Arena *arena, ScriptUses *uses, Slice code) {
    Search search = {arena, uses, SLICE(""), SLICE(""), .last = ';'};
    for (const char *at = code.at, *end = slice_end(code); at < end;) {
        const char *next = is_space(*at) ? scan_non_space(at, end)
                           : *at == '/'  ? past_comment(at, end)
                                         : at;
        if (next == at) {
            next = see_token(&search, at, end);
            search.last = next[-1];
        }
        at = next;
    }
}
