#include "formats/css/attribute_readers.h"

#include "base/xml_characters.h"

enum { LARGEST_NUMBER = 100000000, DEFAULT_FONT_SIZE = 3, LARGEST_FONT_SIZE = 7 };

static bool take_number(Slice *rest, int *number) {
    Slice digits = slice_take_while(rest, is_digit);
    *number = 0;
    for (size_t i = 0; i < digits.length && *number < LARGEST_NUMBER; i++)
        *number = *number * 10 + (digits.at[i] - '0');
    return digits.length > 0;
}

bool parse_integer(Slice value, int *number) {
    if (value.length == 0)
        return false;
    value = slice_trim_start(value);
    bool negative = slice_take(&value, SLICE("-"));
    if (!negative)
        slice_take(&value, SLICE("+"));
    bool found = take_number(&value, number);
    *number = negative ? -*number : *number;
    return found;
}

static bool add_integer(Buffer *out, Slice value, int least, int change, const char *unit) {
    int number = 0;
    if (!parse_integer(value, &number) || number < least)
        return false;
    buffer_format(out, "%d%s", number + change, unit);
    return true;
}

static bool read_integer(Buffer *out, Slice value) {
    return add_integer(out, value, INT32_MIN, 0, "");
}

/* For <ol start>: a CSS counter must be reset to one less than its first value. */
static bool read_predecessor(Buffer *out, Slice value) {
    return add_integer(out, value, INT32_MIN, -1, "");
}

static bool read_pixels(Buffer *out, Slice value) {
    return add_integer(out, value, 0, 0, "px");
}

static bool read_count(Buffer *out, Slice value) {
    return add_integer(out, value, 0, 0, "");
}

static bool read_positive(Buffer *out, Slice value) {
    return add_integer(out, value, 1, 0, "");
}

/* A table's border is one pixel wide unless it says otherwise. */
static bool read_border(Buffer *out, Slice value) {
    if (!read_pixels(out, value))
        buffer_add_string(out, "1px");
    return true;
}

/* For <hr size>: the height without the two borders of one pixel each. */
static bool read_inner(Buffer *out, Slice value) {
    return add_integer(out, value, 2, -2, "px");
}

static bool add_dimension(Buffer *out, Slice value, bool may_be_zero) {
    value = slice_trim_start(value);
    int whole = 0;
    if (!take_number(&value, &whole))
        return false;
    Slice fraction =
        slice_take(&value, SLICE(".")) ? slice_take_while(&value, is_digit) : SLICE("");
    while (fraction.length && fraction.at[fraction.length - 1] == '0')
        fraction.length--;
    buffer_format(out, "%d%s", whole, fraction.length ? "." : "");
    buffer_add(out, fraction);
    buffer_add_string(out, slice_take(&value, SLICE("%")) ? "%" : "px");
    return !slice_take(&value, SLICE("*")) && (may_be_zero || whole || fraction.length);
}

static bool read_length(Buffer *out, Slice value) {
    return add_dimension(out, value, true);
}

static bool read_extent(Buffer *out, Slice value) {
    return add_dimension(out, value, false);
}

bool read_font_size(Buffer *out, Slice value) {
    static const char *const keywords[LARGEST_FONT_SIZE] = {
        "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"};
    int size = 0;
    if (!parse_integer(value, &size))
        return false;
    if (!is_digit(slice_trim_start(value).at[0]))
        size += DEFAULT_FONT_SIZE;
    size = size < 1 ? 1 : size > LARGEST_FONT_SIZE ? LARGEST_FONT_SIZE : size;
    buffer_add_string(out, keywords[size - 1]);
    return true;
}

static bool is_identifier_byte(char c) {
    return is_alphanumeric(c) || c == '-' || c == '_' || (unsigned char)c >= 0x80;
}

static void add_escaped(Buffer *out, Slice text, const char *plain) {
    for (size_t i = 0; i < text.length; i++) {
        char c = text.at[i];
        if (is_identifier_byte(c) || (c && strchr(plain, c)))
            buffer_add_byte(out, c);
        else
            buffer_format(out, "\\%x ", (unsigned)c);
    }
}

bool read_escaped(Buffer *out, Slice value) {
    add_escaped(out, value, "");
    return true;
}

static void add_string(Buffer *out, Slice text) {
    buffer_add_byte(out, '"');
    add_escaped(out, text, " !#%()+,./:=?@~");
    buffer_add_byte(out, '"');
}

static bool read_url(Buffer *out, Slice value) {
    value = slice_trim(value);
    buffer_add_string(out, "url(");
    add_string(out, value);
    buffer_add_byte(out, ')');
    return value.length > 0;
}

static bool is_identifier(Slice word) {
    size_t start = word.length > 1 && word.at[0] == '-';
    if (word.length == 0 || is_digit(word.at[start]) || slice_is(word, "-"))
        return false;
    for (size_t i = 0; i < word.length; i++)
        if (!is_identifier_byte(word.at[i]))
            return false;
    return true;
}

static bool add_family(Buffer *out, Slice *rest) {
    *rest = slice_trim_start(*rest);
    char quote = (char)(rest->length ? rest->at[0] : 0);
    if (quote == '"' || quote == '\'') {
        *rest = slice_from(*rest, 1);
        add_string(out, slice_split(rest, quote));
        return slice_is_blank(slice_split(rest, ','));
    }
    Slice words = slice_trim(slice_split(rest, ','));
    do {
        Slice word = slice_next_word(&words);
        if (!is_identifier(word))
            return false;
        buffer_add(out, word);
        buffer_add_string(out, words.length ? " " : "");
    } while (words.length);
    return true;
}

/* Browsers parse <font face> as CSS, and ignore the whole list if it has one mistake. */
static bool read_family(Buffer *out, Slice value) {
    value = slice_trim(value);
    if (slice_ends_folded(value, SLICE(",")))
        return false;
    while (add_family(out, &value)) {
        if (value.length == 0)
            return true;
        buffer_add_string(out, ", ");
    }
    return false;
}

/* Turns <frameset cols="100,20%,2*"> into CSS grid tracks: 100px 20% 2fr. If there is no star, the
 * percentages share the free space. If there are only pixels, those share it. */
static bool read_tracks(Buffer *out, Slice value) {
    bool has_star = slice_find(value, SLICE("*")) != NULL;
    bool has_percent = slice_find(value, SLICE("%")) != NULL;
    if (slice_is_blank(value))
        return false;
    while (value.length) {
        Slice track = slice_trim(slice_split(&value, ','));
        int size = 0;
        bool is_star = !take_number(&track, &size) || slice_find(track, SLICE("*"));
        bool is_percent = slice_find(track, SLICE("%")) != NULL;
        bool shares = is_star || (!has_star && is_percent == has_percent);
        buffer_format(out, "%d%s", is_star && !size ? 1 : size,
                      shares       ? "fr"
                      : is_percent ? "%"
                                   : "px");
        buffer_add_string(out, value.length ? " " : "");
    }
    return true;
}

bool read_keyword(Buffer *out, Slice value) {
    for (size_t i = 0; i < value.length; i++) {
        if (!is_letter(value.at[i]))
            return false;
        buffer_add_byte(out, to_lower(value.at[i]));
    }
    return value.length > 0;
}

/* Keeps the words that are XML name tokens, with one space between them. */
static bool read_words(Buffer *out, Slice value) {
    size_t start = out->length;
    while (value.length) {
        Slice word = slice_next_word(&value);
        if (!is_xml_nmtoken(word))
            continue;
        buffer_add_string(out, out->length > start ? " " : "");
        buffer_add(out, word);
    }
    return out->length > start;
}

/* Each row of the table has an attribute value and its CSS. Case matters only in a value of one
 * letter: <ol type="a"> differs from <ol type="A">. */
static bool add_translation(Buffer *out, Slice value, const char *const table[][2], size_t rows) {
    for (size_t i = 0; i < rows; i++) {
        Slice key = slice_of(table[i][0]);
        if (value.length == 1 ? slice_equals(value, key) : slice_equals_folded(value, key)) {
            buffer_add_string(out, table[i][1]);
            return true;
        }
    }
    return false;
}

/* The type attribute of a list, as a list-style-type. */
static bool read_marker(Buffer *out, Slice value) {
    static const char *const markers[][2] = {
        {"1", "decimal"},     {"a", "lower-alpha"}, {"A", "upper-alpha"},
        {"i", "lower-roman"}, {"I", "upper-roman"}, {"disc", "disc"},
        {"circle", "circle"}, {"square", "square"}, {"none", "none"}};
    return add_translation(out, value, markers, COUNT_OF(markers));
}

/* <table frame>, as a border-style. */
static bool read_sides(Buffer *out, Slice value) {
    static const char *const frames[][2] = {{"void", "hidden"},
                                            {"above", "solid hidden hidden"},
                                            {"below", "hidden hidden solid"},
                                            {"hsides", "solid hidden"},
                                            {"lhs", "hidden hidden hidden solid"},
                                            {"rhs", "hidden solid hidden hidden"},
                                            {"vsides", "hidden solid"},
                                            {"box", "solid"},
                                            {"border", "solid"}};
    return add_translation(out, value, frames, COUNT_OF(frames));
}

const NamedReader css_readers[] = {{"color", read_color},
                                   {"length", read_length},
                                   {"extent", read_extent},
                                   {"pixels", read_pixels},
                                   {"integer", read_integer},
                                   {"predecessor", read_predecessor},
                                   {"inner", read_inner},
                                   {"size", read_font_size},
                                   {"family", read_family},
                                   {"url", read_url},
                                   {"tracks", read_tracks},
                                   {"keyword", read_keyword},
                                   {"marker", read_marker},
                                   {"words", read_words},
                                   {"count", read_count},
                                   {"positive", read_positive},
                                   {"border", read_border},
                                   {"sides", read_sides},
                                   {0}};
