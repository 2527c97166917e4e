#include "look/site/text.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "base/xml_characters.h"
#include "formats/css/edit.h"
#include "repair/encoding/decode.h"
#include "repair/encoding/evidence.h"

/* In Shift_JIS, GBK and Big5, the second byte of a character may look like a bracket. */
bool is_safe_to_edit(Slice bytes) {
    if (slice_find(bytes, (Slice){"", 1}) || slice_find(bytes, SLICE("\x1B")))
        return false;
    const char *at = utf8_is_valid(bytes) ? slice_end(bytes) : bytes.at, *end = slice_end(bytes);
    while ((at = scan_non_ascii(at, end)) + 1 < end)
        if (strchr("{}[]\\", *++at))
            return false;
    return true;
}

static const Encoding *own_encoding(FileKind kind, Slice *bytes) {
    const Encoding *marked = take_byte_order_mark(bytes);
    if (marked)
        return marked;
    Slice rest = *bytes;
    const Encoding *named = kind == FILE_SHEET && slice_take(&rest, SLICE("@charset \""))
                                ? find_encoding(slice_split(&rest, '"'))
                                : NULL;
    return named && named->form == FORM_UTF16 ? utf_8 : named;
}

/* The length of the character that `text` starts with, if XML would change or refuse it. */
static size_t unfit_length(Slice text) {
    if (*text.at == '\r')
        return slice_starts(text, SLICE("\r\n")) ? 2 : 1;
    return xml_forbidden_length(text);
}

/* CSS itself reads every line break as a line feed, and a NUL as the replacement character. */
static Slice fit_for_xml(Arena *arena, Slice css) {
    Editor editor = editor_start(arena, css);
    const char *at = css.at, *end = slice_end(css);
    while ((at = scan(at, end, lanes_suspect_in_xml)) < end) {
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
    const Encoding *declared = own_encoding(kind, &bytes);
    FileText file = {bytes, false};
    if ((declared && declared != utf_8) || !utf8_is_valid(bytes)) {
        file.needed_fallback = !declared;
        file.text = transcode(arena, bytes, declared ? declared : find_encoding(slice_of(fallback)),
                              &(Journal){.arena = arena})
                        .text;
    }
    if (kind == FILE_SHEET)
        file.text = fit_for_xml(arena, file.text);
    return file;
}
