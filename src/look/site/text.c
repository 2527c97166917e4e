/* Decodes the bytes of a style sheet or script. */
#include "look/site/site.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "base/xml_characters.h"
#include "formats/css/edit.h"
#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"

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

/* Replaces the characters that XML would change or refuse, since we may copy rules into a page. CSS
 * itself reads every line break as a line feed, and a NUL as U+FFFD. */
static Slice fit_for_xml(Arena *arena, Slice css) {
    Editor editor = editor_start(arena, css);
    const char *at = css.at, *end = slice_end(css);
    while ((at = scan(at, end, simd_suspect_in_xml)) < end) {
        Slice rest = slice_between(at, end);
        Slice unfit = {at, *at == '\r' ? 1U + slice_starts(rest, SLICE("\r\n"))
                                       : xml_forbidden_length(rest)};
        at += unfit.length ? unfit.length : 1;
        if (unfit.length)
            buffer_add_code_point(editor_replace(&editor, unfit),
                                  is_space(*unfit.at) ? '\n' : REPLACEMENT_CHARACTER);
    }
    return editor_finish(&editor);
}

/* As with a page, bytes that are valid UTF-8 are read as UTF-8. */
void decode_file(SiteFile *file) {
    Arena *arena = &file->arena;
    Slice text = file->bytes;
    const Encoding *declared = own_encoding(file->kind, &text);
    bool is_utf8 = (!declared || declared == utf_8) && utf8_is_valid(text);
    if (is_utf8 || declared)
        file->encoding = NULL;
    if (!is_utf8)
        text = transcode(arena, text, declared ? declared : find_encoding(slice_of(file->encoding)),
                         &(Journal){.arena = arena})
                   .text;
    file->text = file->kind == FILE_SHEET ? fit_for_xml(arena, text) : text;
}
