/* Detects MHTML archives and saved mail. A page that only starts with HTTP headers is neither. */
#include "repair/encoding/encoding.h"

static bool is_header(Slice line) {
    size_t length = 0;
    while (length < line.length && line.at[length] > ' ' && !strchr(":<\x7F", line.at[length]))
        length++;
    return length && slice_starts(slice_from(line, length), SLICE(":"));
}

/* Some programs wrap a long Subject header without indenting it, so only these lines count as the
 * start of the body. */
static bool starts_body(Slice rest) {
    return !rest.length || rest.at[0] == '\n' || rest.at[0] == '<' ||
           slice_starts(rest, SLICE("--"));
}

/* Takes a line off `rest`, with the indented lines that continue it. */
static Slice take_field(Slice *rest) {
    const char *start = rest->at;
    do
        (void)slice_split(rest, '\n');
    while (slice_starts(*rest, SLICE(" ")) || slice_starts(*rest, SLICE("\t")));
    return slice_between(start, rest->at);
}

static Slice parameter(Slice value, Slice name) {
    while (value.length) {
        Slice setting = slice_split(&value, ';');
        if (slice_equals_folded(slice_trim(slice_split(&setting, '=')), name)) {
            setting = slice_trim(setting);
            return slice_take(&setting, SLICE("\"")) ? slice_split(&setting, '"') : setting;
        }
    }
    return SLICE("");
}

static bool has_parts(Slice type, Slice body) {
    Slice boundary = parameter(type, SLICE("boundary"));
    if (!slice_starts_folded(type, SLICE("multipart/")) || !boundary.length)
        return false;
    while (body.length) {
        Slice line = slice_split(&body, '\n');
        if (slice_take(&line, SLICE("--")) && slice_starts(line, boundary))
            return true;
    }
    return false;
}

/* Checks the body too: someone may have decoded it and left the old headers in place. */
static bool is_encoded(Slice transfer_encoding, Slice body) {
    if (slice_equals_folded(transfer_encoding, SLICE("base64")))
        return !slice_is_blank(body) && !slice_find(body, SLICE("<"));
    if (!slice_equals_folded(transfer_encoding, SLICE("quoted-printable")))
        return false;
    bool has_escape = false;
    for (slice_split(&body, '='); body.length; slice_split(&body, '=')) {
        if (body.at[0] == '"')
            return false;
        has_escape |= body.at[0] == '\n' ||
                      (body.length > 1 && is_hex_digit(body.at[0]) && is_hex_digit(body.at[1]));
    }
    return has_escape;
}

bool is_mime_archive(Slice text) {
    Slice type = SLICE("");
    Slice transfer_encoding = SLICE("");
    text = slice_trim_start(text);
    if (slice_starts(text, SLICE("From "))) /* A mailbox's line before each message. */
        (void)slice_split(&text, '\n');
    if (!is_header(text))
        return false;
    while (!starts_body(text)) {
        Slice value = take_field(&text);
        Slice name = slice_split(&value, ':');
        if (slice_equals_folded(name, SLICE("Content-Type")))
            type = slice_trim(value);
        else if (slice_equals_folded(name, SLICE("Content-Transfer-Encoding")))
            transfer_encoding = slice_trim(value);
    }
    return has_parts(type, text) || is_encoded(transfer_encoding, text);
}
