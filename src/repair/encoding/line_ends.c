#include "repair/encoding/line_ends.h"

#include "base/scan.h"

static Lanes lanes_line_end(Lanes bytes) {
    return lanes_equal(bytes, '\r') | lanes_equal(bytes, '\n');
}

/* In UTF-16, the byte of a CR or LF may also be half of some other character. */
static bool is_whole_character(Slice bytes, size_t offset, const Encoding *encoding) {
    return encoding->form != FORM_UTF16 || (offset % 2 == (encoding == utf_16be) &&
                                            (offset ^ 1) < bytes.length && !bytes.at[offset ^ 1]);
}

Slice commonest_line_end(Slice bytes, const Encoding *encoding) {
    const char *end = slice_end(bytes), *last_cr = NULL;
    if (scan_byte(bytes.at, end, '\r') == end)
        return SLICE("\n");
    size_t lf = 0, cr_lf = 0, cr = 0;
    for (const char *at = bytes.at; (at = scan(at, end, lanes_line_end)) < end; at++) {
        if (!is_whole_character(bytes, (size_t)(at - bytes.at), encoding))
            continue;
        if (*at == '\r') {
            last_cr = at;
            cr++;
        } else if (last_cr && at - last_cr == (encoding->form == FORM_UTF16 ? 2 : 1)) {
            cr--;
            cr_lf++;
        } else {
            lf++;
        }
    }
    return lf >= cr_lf && lf >= cr ? SLICE("\n") : cr_lf >= cr ? SLICE("\r\n") : SLICE("\r");
}

void add_with_line_ends(Buffer *out, Slice text, Slice line_end) {
    const char *at = text.at, *end = slice_end(text);
    for (const char *stop = NULL; (stop = scan_byte(at, end, '\n')) < end; at = stop + 1) {
        buffer_add(out, slice_between(at, stop));
        buffer_add(out, line_end);
    }
    buffer_add(out, slice_between(at, end));
}
