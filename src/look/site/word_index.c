#include "look/site/word_index.h"

/* What stands next to a word. */
enum {
    AFTER_DOT = 1 << 0,
    AFTER_HASH = 1 << 1,
    AFTER_BRACKET = 1 << 2,
    IN_TAG = 1 << 3,
    AFTER_NO_SIGN = 1 << 4,
    AFTER_COMBINATOR = 1 << 5,
    IN_STRING = 1 << 6, /* A quote comes before it, and since then nothing that a selector lacks. */
    IS_CALLED = 1 << 7,
    IS_ASSIGNED = 1 << 8,
    HAS_NO_UNIT = 1 << 9,
    IS_NOT_CALLED = 1 << 10,
    IS_INDEXED = 1 << 11,
    HAS_QUIRKY_VALUE = 1 << 12
};

enum { KEY_BYTES = 96, UNIT_REACH = 120 };

/* A word has one of these for each different context. */
typedef struct Use {
    unsigned context, piece;
    Slice place;
    struct Use *next;
} Use;

static bool is_word_byte(char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '$' || (unsigned char)c >= 0x80;
}

static bool is_quote(char c) {
    return c == '"' || c == '\'' || c == '`';
}

Slice next_script_word(Slice *rest) {
    const char *at = rest->at, *end = slice_end(*rest);
    while (at < end && !is_word_byte(*at))
        at++;
    const char *start = at;
    while (at < end && (is_word_byte(*at) || (*at == '-' && at + 1 < end && is_word_byte(at[1]))))
        at++;
    *rest = slice_between(at, end);
    return slice_between(start, at);
}

/* The key of one word, or of two that follow each other. "$" is short for "jQuery". */
static Slice make_key(char key[KEY_BYTES], Slice first, Slice second) {
    size_t length = 0;
    first = slice_is(first, "$") || slice_is(first, "$$") ? SLICE("jquery") : first;
    const Slice parts[] = {first, second.length ? SLICE(" ") : second, second};
    for (size_t part = 0; part < COUNT_OF(parts); part++)
        for (size_t i = 0; i < parts[part].length && length < KEY_BYTES; i++)
            if (parts[part].at[i] != '-')
                key[length++] = to_lower(parts[part].at[i]);
    return (Slice){key, length};
}

static void add_use(Arena *arena, WordIndex *index, Slice first, Slice second, unsigned context) {
    char bytes[KEY_BYTES];
    Slice key = make_key(bytes, first, second);
    Use *head = map_get(&index->uses, key), **link = &head;
    while (*link && (*link)->context != context)
        link = &(*link)->next;
    if (*link)
        return;
    *link = ARENA_NEW(arena, Use);
    **link = (Use){context, index->pieces,
                   slice_between(first.at, slice_end(second.length ? second : first)), 0};
    if (link == &head)
        map_put(arena, &index->uses, arena_copy(arena, key), head);
}

/* `gap` is what stands between the word and the one before it. */
static unsigned context_before(Slice gap) {
    char sign = (char)(gap.length ? slice_end(gap)[-1] : ' ');
    gap.length -= sign == '.' || sign == '#';
    gap = slice_trim_end(gap);
    unsigned combinator = gap.length && strchr(">+~", slice_end(gap)[-1]) ? AFTER_COMBINATOR : 0;
    return combinator | (sign == '.'   ? AFTER_DOT
                         : sign == '#' ? AFTER_HASH
                         : sign == '[' ? AFTER_BRACKET
                         : sign == '<' ? IN_TAG
                                       : AFTER_NO_SIGN);
}

/* A value with a unit has a string that is not a plain number, as in x + "px". */
static bool has_unit(Slice value) {
    for (size_t i = 0; i + 1 < value.length && i < UNIT_REACH && !strchr(";\n", value.at[i]); i++) {
        char next = value.at[i + 1];
        if (value.at[i] == '%' || (is_quote(value.at[i]) && (is_letter(next) || is_quote(next))) ||
            slice_starts(slice_from(value, i), SLICE("px")))
            return true;
    }
    return false;
}

/* CSS that only quirks mode accepts, as in "left: 20;" or color = "ff0000". */
static bool has_quirky_value(Slice rest) {
    bool is_length = slice_take(&rest, SLICE(":"));
    if (!is_length && !slice_take(&rest, SLICE("=")))
        return false;
    Slice value = next_script_word(&rest);
    if (!value.length || !rest.length || !strchr(";\"'", *rest.at))
        return false;
    for (size_t i = 0; i < value.length; i++)
        if (!(is_length ? is_digit(value.at[i]) : is_hex_digit(value.at[i])))
            return false;
    return is_length ? *value.at != '0'
                     : value.length == strlen("ff0000") && is_quote(value.at[-1]);
}

static unsigned context_after(Slice rest) {
    rest = slice_trim_start(rest);
    if (slice_starts(rest, SLICE("(")))
        return IS_CALLED;
    if (slice_starts(rest, SLICE("[")))
        return IS_NOT_CALLED | IS_INDEXED;
    if (!slice_take(&rest, SLICE("+=")) &&
        (!slice_take(&rest, SLICE("=")) || slice_starts(rest, SLICE("="))))
        return IS_NOT_CALLED;
    return IS_NOT_CALLED | IS_ASSIGNED | (has_unit(rest) ? 0U : HAS_NO_UNIT);
}

/* As in body.scrollTop and createElement("div"). */
static bool joins_words(Slice gap) {
    gap = slice_trim(gap);
    return slice_is(gap, ".") || (gap.length > 1 && *gap.at == '(' && is_quote(slice_end(gap)[-1]));
}

void word_index_add(Arena *arena, WordIndex *index, Slice code) {
    if (++index->pieces <= index->known_pieces)
        return;
    index->known_pieces = index->pieces;
    bool is_in_string = false;
    for (Slice previous = {code.at, 0}, word; (word = next_script_word(&code)).length;
         previous = word) {
        Slice gap = slice_between(slice_end(previous), word.at);
        for (size_t i = 0; i < gap.length; i++)
            is_in_string =
                is_quote(gap.at[i]) || (is_in_string && !strchr(";{}\n</&|?!", gap.at[i]));
        unsigned context = context_before(gap) | context_after(code);
        context |= has_quirky_value(slice_trim_start(code)) ? HAS_QUIRKY_VALUE : 0;
        /* In a string such as "width=300", the word is no name of an element or attribute. */
        if (is_in_string && (!(context & IS_ASSIGNED) || context & AFTER_BRACKET))
            context |= IN_STRING;
        if (previous.length && joins_words(gap))
            add_use(arena, index, previous, word, context);
        if (slice_is(previous, "style")) /* style.width is CSS, not the attribute width. */
            context &= ~(unsigned)AFTER_DOT;
        add_use(arena, index, word, SLICE(""), context);
        Slice rest = word, first_part = slice_split(&rest, '-');
        if (context & AFTER_DOT && rest.length) /* The hyphen may be a minus: a.offsetTop-b */
            add_use(arena, index, first_part, SLICE(""), AFTER_DOT);
    }
}

Slice word_index_find(const WordIndex *index, Slice pattern) {
    unsigned wanted = slice_take(&pattern, SLICE(">"))   ? IN_STRING | AFTER_COMBINATOR
                      : slice_take(&pattern, SLICE("'")) ? IN_STRING
                                                         : 0;
    Slice rest = pattern, first = next_script_word(&rest), second = SLICE("");
    if (first.at > pattern.at || wanted == IN_STRING)
        wanted |= context_before(slice_between(pattern.at, first.at));
    if (slice_starts(rest, SLICE(".")) || slice_starts(rest, SLICE("('")))
        second = next_script_word(&rest);
    wanted |= slice_is(rest, "(") ? IS_CALLED : wanted & AFTER_DOT ? IS_NOT_CALLED : 0;
    wanted |= slice_is(rest, "[")    ? IS_INDEXED
              : slice_is(rest, "=")  ? IS_ASSIGNED
              : slice_is(rest, "=0") ? HAS_NO_UNIT
              : slice_is(rest, ":0") ? HAS_QUIRKY_VALUE
                                     : 0;
    char key[KEY_BYTES];
    const Use *use = map_get(&index->uses, make_key(key, first, second));
    while (use && (use->context & wanted) != wanted)
        use = use->next;
    return use && use->piece <= index->pieces ? use->place : (Slice){0};
}
