#include "site/text.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "css/edit.h"
#include "decode/transcode.h"

static bool is_utf8(Slice bytes) {
    uint32_t ignored = 0;
    const char *at = bytes.at, *end = slice_end(bytes);
    for (size_t length = 1; length && (at = scan_non_ascii(at, end)) < end; at += length)
        length = utf8_decode(slice_between(at, end), &ignored);
    return at == end;
}

/* In Shift_JIS, GBK and Big5, the second byte of a character may look like a bracket. */
bool is_safe_to_edit(Slice bytes) {
    if (slice_find(bytes, (Slice){"", 1}) || slice_find(bytes, SLICE("\x1B")))
        return false;
    const char *at = is_utf8(bytes) ? slice_end(bytes) : bytes.at, *end = slice_end(bytes);
    while ((at = scan_non_ascii(at, end)) + 1 < end)
        if (strchr("{}[]\\", *++at))
            return false;
    return true;
}

static const Encoding *declared_encoding(FileKind kind, Slice *bytes) {
    if (slice_take(bytes, UTF8_BYTE_ORDER_MARK))
        return utf_8;
    if (slice_take(bytes, SLICE("\xFF\xFE")))
        return utf_16le;
    if (slice_take(bytes, SLICE("\xFE\xFF")))
        return utf_16be;
    Slice rest = *bytes;
    const Encoding *named = kind == FILE_SHEET && slice_take(&rest, SLICE("@charset \""))
                                ? find_encoding(slice_split(&rest, '"'))
                                : NULL;
    return named && named->form == FORM_UTF16 ? utf_8 : named;
}

/* The length of the character that `text` starts with, if XML would change or refuse it. */
static size_t unfit_length(Slice text) {
    if ((unsigned char)*text.at < ' ')
        return slice_starts(text, SLICE("\r\n")) ? 2 : *text.at != '\n' && *text.at != '\t';
    return slice_starts(text, SLICE("\xEF\xBF\xBE")) || slice_starts(text, SLICE("\xEF\xBF\xBF"))
               ? strlen("\xEF\xBF\xBE")
               : 0;
}

static Lanes lanes_maybe_unfit(Lanes bytes) {
    return (lanes_below(bytes, ' ') & ~lanes_equal(bytes, '\n') & ~lanes_equal(bytes, '\t')) |
           lanes_equal(bytes, '\xEF');
}

/* CSS itself reads every line break as a line feed, and a NUL as the replacement character. */
static Slice fit_for_xml(Arena *arena, Slice css) {
    Editor editor = editor_start(arena, css);
    const char *at = css.at, *end = slice_end(css);
    while ((at = scan(at, end, lanes_maybe_unfit)) < end) {
        Slice unfit = {at, unfit_length(slice_between(at, end))};
        at += unfit.length ? unfit.length : 1;
        if (unfit.length)
            buffer_add_code_point(editor_replace(&editor, unfit),
                                  is_space(*unfit.at) ? '\n' : REPLACEMENT_CHARACTER);
    }
    return editor_finish(&editor);
}

/* As for a page, what is valid UTF-8 is taken for that. */
FileText decode_file(Arena *arena, Slice bytes, FileKind kind, const char *fallback) {
    const Encoding *declared = declared_encoding(kind, &bytes);
    FileText file = {bytes, false};
    if ((declared && declared != utf_8) || !is_utf8(bytes)) {
        file.needed_fallback = !declared;
        file.text = transcode(arena, bytes, declared ? declared : find_encoding(slice_of(fallback)),
                              &(Journal){.arena = arena});
    }
    if (kind == FILE_SHEET)
        file.text = fit_for_xml(arena, file.text);
    return file;
}
