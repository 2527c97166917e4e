/* Readers that rewrite an attribute's value in the syntax that the HTML standard asks for. A
 * browser understands the new value as it did the old one. */
#include "formats/css/scan.h"
#include "repair/rules/template.h"

static Slice take_scheme(Slice *rest) {
    size_t length = 0;
    while (length < rest->length &&
           (is_letter(rest->at[length]) || (length && strchr("0123456789+-.", rest->at[length]))))
        length++;
    Slice scheme = {rest->at,
                    length && length < rest->length && rest->at[length] == ':' ? length + 1 : 0};
    *rest = slice_from(*rest, scheme.length);
    return scheme;
}

/* The brackets of an IPv6 host stay. */
static void add_host(Buffer *out, Slice *rest) {
    const char *end = slice_starts(*rest, SLICE("//[")) ? slice_find(*rest, SLICE("]")) : NULL;
    Slice host = {rest->at, end && !memchr(rest->at + 2, '/', (size_t)(end - rest->at) - 2)
                                ? (size_t)(end - rest->at) + 1
                                : 0};
    buffer_add(out, host);
    *rest = slice_from(*rest, host.length);
}

static void pad_base64(Buffer *out, Slice data) {
    if (!slice_ends_folded(slice_split(&data, ','), SLICE(";base64")))
        return;
    for (size_t i = 0; i < data.length; i++)
        if (!is_alphanumeric(data.at[i]) && data.at[i] != '+' && data.at[i] != '/')
            return;
    buffer_add_string(out, data.length % 4 == 2 ? "==" : data.length % 4 == 3 ? "=" : "");
}

/* A browser drops tabs and line breaks, and takes a backslash in a path for a slash. */
static bool read_url(Buffer *out, Slice value) {
    Slice rest = slice_trim(value);
    Slice scheme = take_scheme(&rest);
    bool in_path = scheme.length == 0 || css_is_one_of(scheme, "http: https: ftp: file:");
    bool in_fragment = false;
    buffer_add(out, scheme);
    while (in_path && scheme.length && !slice_starts_folded(scheme, SLICE("file")) &&
           slice_starts(rest, SLICE("///")))
        rest = slice_from(rest, 1);
    add_host(out, &rest);
    for (size_t i = 0; i < rest.length; i++) {
        char c = rest.at[i];
        bool is_escape = c == '%' && i + 2 < rest.length && is_hex_digit(rest.at[i + 1]) &&
                         is_hex_digit(rest.at[i + 2]);
        if (c == '\\' && in_path)
            buffer_add_byte(out, '/');
        else if ((c == '%' && !is_escape) || (c == '#' && in_fragment) || c == '\x7F' ||
                 strchr(" \"<>[\\]^`{|}", c))
            buffer_format(out, "%%%02X", (unsigned)c);
        else if (c != '\t' && c != '\n' && c != '\r')
            buffer_add_byte(out, c);
        in_path &= c != '?' && c != '#';
        in_fragment |= c == '#';
    }
    if (slice_equals_folded(scheme, SLICE("data:")))
        pad_base64(out, rest);
    return true;
}

static bool read_token(Buffer *out, Slice value) {
    Slice word = slice_next_word(&value);
    buffer_add(out, word);
    return word.length > 0;
}

/* A language tag such as en-GB. Only the form is checked: two or three letters, then subtags. */
static bool read_language(Buffer *out, Slice value) {
    enum { LONGEST_SUBTAG = 8 };
    value = slice_trim(value);
    size_t start = 0;
    for (size_t i = 0; i <= value.length; i++) {
        char c = (char)(i < value.length ? value.at[i] : '-');
        bool ends = c == '-' || c == '_';
        bool is_private = i == 1 && to_lower(*value.at) == 'x' && value.length > 1;
        if (ends ? i == start || i - start > (start ? LONGEST_SUBTAG : 3) || (i == 1 && !is_private)
                 : !is_letter(c) && !(start && is_digit(c)))
            return false;
        start = ends ? i + 1 : start;
        if (i < value.length)
            buffer_add_byte(out, (char)(ends ? '-' : c));
    }
    return true;
}

static bool read_coordinates(Buffer *out, Slice value) {
    size_t start = out->length;
    bool in_number = false;
    for (size_t i = 0; i < value.length; i++) {
        bool is_part = is_digit(value.at[i]) || value.at[i] == '-' || value.at[i] == '.';
        if (is_part && !in_number && out->length > start)
            buffer_add_byte(out, ',');
        if (is_part)
            buffer_add_byte(out, value.at[i]);
        in_number = is_part;
    }
    return out->length > start;
}

/* As in "5; url=a.html". */
static bool read_refresh(Buffer *out, Slice value) {
    int seconds = 0;
    if (!parse_integer(value, &seconds) || seconds < 0)
        return false;
    buffer_format(out, "%d", seconds);
    while (value.length && (is_space(*value.at) || strchr("0123456789.;,", *value.at)) &&
           !slice_starts(value, SLICE("./")) && !slice_starts(value, SLICE("../")))
        value = slice_from(value, 1);
    Slice name = SLICE("url"), rest = value;
    if (slice_starts_folded(value, name) &&
        slice_equals_folded(slice_trim(slice_split(&rest, '=')), name)) {
        name.at = value.at;
        value = slice_trim(rest);
    }
    if (value.length == 0)
        return true;
    buffer_format(out, "; %.*s=", SLICE_ARGS(name));
    return read_url(out, css_unquoted(value));
}

/* A date, time or duration. Only the kinds of characters are checked. */
static bool read_datetime(Buffer *out, Slice value) {
    Slice text = slice_trim(value);
    bool is_duration =
        text.length && (*text.at == 'P' || strchr("WDHMSwdhms", slice_end(text)[-1]));
    slice_take(&text, SLICE("P"));
    const char *signs = is_duration                    ? ".TWDHMSwdhms "
                        : slice_find(text, SLICE(":")) ? "-+:.TZ "
                                                       : "-W";
    for (size_t i = 0; i < text.length; i++)
        if (!is_digit(text.at[i]) && !strchr(signs, text.at[i]))
            return false;
    buffer_add(out, value);
    return text.length > 1;
}

/* A list of media queries, without obsolete media types such as "handheld". */
static bool read_media(Buffer *out, Slice value) {
    size_t start = out->length;
    while (value.length) {
        Slice query = slice_split(&value, ','), words = query;
        Slice type = slice_next_word(&words);
        type = slice_equals_folded(type, SLICE("only")) ? slice_next_word(&words) : type;
        if (type.length &&
            !css_is_one_of(type, "aural braille embossed handheld projection speech tty tv"))
            buffer_format(out, "%s%.*s", out->length > start ? "," : "", SLICE_ARGS(query));
    }
    buffer_add_string(out, out->length > start ? "" : "not all");
    return true;
}

static bool read_sizes(Buffer *out, Slice value) {
    const char *end = value.at;
    for (bool has_condition = true; has_condition && end < slice_end(value);) {
        Slice rest = slice_between(end + (end != value.at), slice_end(value));
        end = css_find(rest, ",");
        rest = slice_trim(slice_between(rest.at, end));
        has_condition = slice_starts(rest, SLICE("(")) ||
                        slice_starts_folded(rest, SLICE("not ")) ||
                        slice_equals_folded(rest, SLICE("auto"));
    }
    buffer_add(out, slice_between(value.at, end));
    return true;
}

const NamedReader syntax_readers[] = {{"address", read_url},
                                      {"token", read_token},
                                      {"language", read_language},
                                      {"coordinates", read_coordinates},
                                      {"refresh", read_refresh},
                                      {"datetime", read_datetime},
                                      {"media", read_media},
                                      {"sizes", read_sizes},
                                      {0}};
