/* Escapes text, values and comments. The only references written are XML's own and numbers. */
#include "convert/serialize/writer.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "repair/encoding/encoding.h"

/* Escapes the first character of the text, and returns its length in bytes. */
static size_t write_special(Buffer *out, Slice text) {
    static const char *const references[] = {
        ['\t'] = "&#9;", ['\n'] = "&#10;", ['\r'] = "&#13;", ['"'] = "&quot;",
        ['&'] = "&amp;", ['<'] = "&lt;",   ['>'] = "&gt;"};
    unsigned char c = (unsigned char)text.at[0];
    if (slice_starts(text, SLICE("\xC2\xA0"))) {
        buffer_add(out, SLICE("&#160;"));
        return 2;
    }
    if (c < COUNT_OF(references) && references[c])
        buffer_add_string(out, references[c]);
    else
        buffer_add_byte(out, text.at[0]);
    return 1;
}

static ALWAYS_INLINE void write_escaped(Writer *writer, Slice text,
                                        const char *(*scan_special)(const char *, const char *)) {
    Buffer *out = &writer->out;
    while (text.length) {
        const char *stop = scan_special(text.at, slice_end(text));
        buffer_add(out, slice_between(text.at, stop));
        text = slice_between(stop, slice_end(text));
        if (text.length == 0)
            return;
        if (slice_starts(text, SLICE("<!--#")) && page_offset(writer->page, text.at) != NOWHERE)
            page_report_at(writer->page, FINDING_BROKEN_INCLUDE,
                           page_offset(writer->page, text.at));
        text = slice_from(text, write_special(out, text));
    }
}

/* A fragment must not start with text that looks like a byte order mark or a binary format. */
static bool is_signature(Slice text) {
    return take_byte_order_mark(&text) || sniff_binary(text);
}

void write_text(Writer *writer, Slice text) {
    if (writer->out.length == 0 && is_signature(text))
        buffer_format(&writer->out, "&#%u;", utf8_take(&text));
    write_escaped(writer, text, scan_special_in_text);
}

void write_value(Writer *writer, Slice value) {
    write_escaped(writer, value, scan_special_in_value);
}

/* For an HTML parser, "<!-->" and "<!--->" are whole comments. */
static bool ends_early(Slice text) {
    return slice_starts(text, SLICE(">")) || slice_starts(text, SLICE("->"));
}

void write_comment(Writer *writer, Node *comment) {
    Buffer *out = &writer->out;
    Slice text = comment->text;
    bool is_unsafe =
        slice_find(text, SLICE("--")) || slice_ends_folded(text, SLICE("-")) || ends_early(text);
    buffer_add(out, SLICE("<!--"));
    if (is_unsafe && page_report(writer->page, FINDING_COMMENT_DASHES, comment)) {
        if (slice_starts(text, SLICE("#")))
            page_report(writer->page, FINDING_BROKEN_INCLUDE, comment);
        if (slice_starts_folded(text, SLICE("[if")))
            page_report(writer->page, FINDING_CONDITIONAL_DASHES, comment);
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
