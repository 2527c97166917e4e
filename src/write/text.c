/* Escapes text, values and comments. The only references written are XML's own and numbers. */
#include "write/writer.h"

#include "base/scan.h"

/* The length of the character that XML forbids at the start of `text`, or 0. */
static size_t forbidden_length(Slice text) {
    unsigned char c = (unsigned char)text.at[0];
    if (c < 0x20)
        return c != '\n' && c != '\t' && c != '\r';
    return slice_starts(text, SLICE("\xEF\xBF\xBE")) || slice_starts(text, SLICE("\xEF\xBF\xBF"))
               ? 3
               : 0;
}

static bool separates_words(char c) {
    return c == '\f' || c == '\v';
}

bool is_dropped_control(Slice text) {
    return forbidden_length(text) && !separates_words(text.at[0]);
}

/* Writes the byte or character at the start of `text`, and returns its length. */
static size_t write_unescaped(Writer *writer, Buffer *out, Slice text, uint32_t offset) {
    size_t length = forbidden_length(text);
    Slice source = writer->page->source.text;
    if (length && (uintptr_t)text.at - (uintptr_t)source.at < source.length)
        offset = (uint32_t)(text.at - source.at);
    if (!length || !page_find_at(writer->page, FINDING_CONTROL_CHARACTER, offset)) {
        buffer_add_byte(out, text.at[0]);
        return 1;
    }
    if (separates_words(text.at[0]))
        buffer_add_byte(out, ' ');
    return length;
}

static size_t write_special(Writer *writer, Slice text, uint32_t offset) {
    static const Slice references[] = {
        ['\t'] = {"&#9;", 4}, ['\n'] = {"&#10;", 5}, ['\r'] = {"&#13;", 5}, ['"'] = {"&quot;", 6},
        ['&'] = {"&amp;", 5}, ['<'] = {"&lt;", 4},   ['>'] = {"&gt;", 4}};
    unsigned char c = (unsigned char)text.at[0];
    if (c < COUNT_OF(references) && references[c].at) {
        buffer_add(&writer->out, references[c]);
        return 1;
    }
    /* A no-break space would pass for a space in an editor. */
    if (slice_starts(text, SLICE("\xC2\xA0"))) {
        buffer_add(&writer->out, SLICE("&#160;"));
        return 2;
    }
    return write_unescaped(writer, &writer->out, text, offset);
}

void write_text(Writer *writer, const Node *text) {
    const char *end = slice_end(text->text);
    for (const char *at = text->text.at; at < end;) {
        const char *stop = scan_markup(at, end);
        while (stop < end && *stop == '"')
            stop = scan_markup(stop + 1, end);
        buffer_add(&writer->out, slice_between(at, stop));
        if (stop == end)
            return;
        at = stop + write_special(writer, slice_between(stop, end), text->offset);
    }
}

/* In a value, XML would turn line breaks and tabs into spaces. */
static inline Lanes lanes_value_markup(Lanes bytes) {
    return lanes_markup(bytes) | lanes_below(bytes, 0x20);
}

void write_value(Writer *writer, const Attribute *attribute) {
    for (Slice rest = attribute->value; rest.length;) {
        const char *stop = scan(rest.at, slice_end(rest), lanes_value_markup);
        buffer_add(&writer->out, slice_between(rest.at, stop));
        rest = slice_between(stop, slice_end(rest));
        if (rest.length)
            rest = slice_from(rest, write_special(writer, rest, attribute->offset));
    }
}

static inline Lanes lanes_control(Lanes bytes) {
    Lanes allowed = lanes_equal(bytes, '\n') | lanes_equal(bytes, '\t');
    return (lanes_below(bytes, 0x20) & ~allowed) | lanes_equal(bytes, '\xEF');
}

Slice without_controls(Writer *writer, Slice text, uint32_t offset) {
    if (text.length == 0 || scan(text.at, slice_end(text), lanes_control) == slice_end(text))
        return text;
    Buffer clean = {.arena = writer->page->arena};
    while (text.length)
        text = slice_from(text, write_unescaped(writer, &clean, text, offset));
    return buffer_text(&clean);
}

/* HTML ends a comment that starts with ">" or "->" there and then. */
static bool ends_early(Slice text) {
    return slice_starts(text, SLICE(">")) || slice_starts(text, SLICE("->"));
}

void write_comment(Writer *writer, Node *comment) {
    Buffer *out = &writer->out;
    Slice text = without_controls(writer, comment->text, comment->offset);
    bool is_unsafe =
        slice_find(text, SLICE("--")) || slice_ends_folded(text, SLICE("-")) || ends_early(text);
    buffer_add(out, SLICE("<!--"));
    if (is_unsafe && page_find(writer->page, FINDING_COMMENT_DASHES, comment, SLICE(""))) {
        buffer_add_string(out, ends_early(text) ? " " : "");
        for (size_t i = 0; i < text.length; i++) {
            buffer_add_byte(out, text.at[i]);
            if (text.at[i] == '-' && (i + 1 == text.length || text.at[i + 1] == '-'))
                buffer_add_byte(out, ' ');
        }
    } else {
        buffer_add(out, text);
    }
    buffer_add(out, SLICE("-->"));
}
