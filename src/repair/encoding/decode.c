/* Decides which encoding a page has; docs/encodings.md gives the order of the tests. */
#include "repair/encoding/decode.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "repair/encoding/encoding.h"

/* Counting stops when invalid bytes outnumber valid characters by this much: it is not UTF-8. */
enum { MAX_EXCESS_BAD_BYTES = 64 };

/* What the non-ASCII bytes of a file give when they are read as UTF-8. */
typedef struct {
    size_t characters, bad_bytes;
} Utf8Counts;

static Utf8Counts count_utf8(Slice bytes) {
    Utf8Counts counts = {0};
    const char *end = slice_end(bytes);
    for (const char *at = scan_non_ascii(bytes.at, end);
         at < end && counts.bad_bytes < counts.characters + MAX_EXCESS_BAD_BYTES;) {
        uint32_t code_point = 0;
        size_t length = utf8_decode(slice_between(at, end), &code_point);
        counts.characters += length != 0;
        counts.bad_bytes += length == 0;
        at += length ? length : 1;
        if (at < end && (unsigned char)*at < 0x80)
            at = scan_non_ascii(at, end);
    }
    return counts;
}

static bool is_ascii(Utf8Counts counts) {
    return counts.characters == 0 && counts.bad_bytes == 0;
}

static bool has_japanese_escape(Slice bytes) {
    return slice_find(bytes, SLICE("\x1B$B")) || slice_find(bytes, SLICE("\x1B$@"));
}

static const Encoding *choose_encoding(Arena *arena, Slice bytes, Utf8Counts counts,
                                       const Encoding *declared) {
    if (is_ascii(counts)) {
        if (declared)
            return declared;
        return has_japanese_escape(bytes) ? iso_2022_jp : windows_1252;
    }
    if (counts.bad_bytes == 0)
        return utf_8;
    if (declared && declared != utf_8)
        return declared;
    if (counts.characters >= counts.bad_bytes)
        return utf_8;
    const Encoding *guess = guess_encoding(arena, bytes);
    /* For a mix of two encodings, UTF-8 is best: our decoder reads invalid bytes as
     * windows-1252. */
    return declared && counts.characters && guess == windows_1252 ? utf_8 : guess;
}

static void note_guess(Journal *journal, const Encoding *chosen, const Encoding *declared) {
    if (declared)
        journal_add_message(
            journal, UNSOUP_NOTE, "wrong-encoding", 0,
            "the page declares %s, but its bytes look like %s and were read as that",
            declared->name, chosen->name);
    else
        journal_add_message(journal, UNSOUP_NOTE, "guessed-encoding", 0,
                            "the page declares no known encoding; %s is a guess", chosen->name);
}

static const Encoding *detect(Arena *arena, Slice bytes, Utf8Counts counts, Journal *journal) {
    const Encoding *declared = declared_encoding(arena, bytes);
    const Encoding *chosen = choose_encoding(arena, bytes, counts, declared);
    if (chosen != declared && !(is_ascii(counts) && chosen == windows_1252))
        note_guess(journal, chosen, declared);
    return chosen;
}

/* The encoding that a byte-order mark or the user gives; NULL when neither does. */
static const Encoding *given_encoding(Arena *arena, Slice *bytes, const char *label,
                                      Journal *journal) {
    const Encoding *asked = label ? find_encoding(slice_of(label)) : NULL;
    if (label && !asked)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "unknown encoding \"%s\"", label);
    const Encoding *marked = take_byte_order_mark(bytes);
    if (marked && asked && marked->form != asked->form)
        journal_add_message(journal, UNSOUP_NOTE, "wrong-encoding", 0,
                            "the page has the byte-order mark of %s, so it was not read as %s",
                            marked->name, asked->name);
    return marked ? marked : asked;
}

static void refuse_binary(Arena *arena, Slice bytes) {
    const char *format = sniff_binary(bytes);
    if (format)
        arena_fail(arena, UNSOUP_REFUSED, PAGE_PLACE(NOWHERE),
                   "this is a binary file, not HTML: it looks like %s", format);
}

static void check_is_page(Arena *arena, Slice text, Journal *journal) {
    if (is_mime_archive(text))
        arena_fail(arena, UNSOUP_REFUSED, PAGE_PLACE(NOWHERE),
                   "this is a MIME archive (MHTML or saved mail), not HTML: open it and save the "
                   "page as HTML");
    if (slice_is_blank(text))
        journal_add_message(journal, UNSOUP_NOTE, "empty-page", 0, "the page %s",
                            text.length ? "holds only white space" : "is empty");
}

static Source to_text(Arena *arena, Slice bytes, const Encoding *encoding, Utf8Counts counts,
                      Journal *journal) {
    if (is_ascii(counts) && !is_ascii_incompatible(encoding))
        encoding = utf_8;
    if (encoding == utf_8 && counts.bad_bytes == 0 && !memchr(bytes.at, '\r', bytes.length))
        return (Source){.text = bytes, .line_end = SLICE("\n")};
    return transcode(arena, bytes, encoding, journal);
}

/* Whether a browser sends a URL's query in this encoding. For UTF-16, ISO-2022-KR and ISO-2022-CN
 * it uses UTF-8. */
static bool sends_legacy_queries(const Encoding *encoding) {
    return encoding == iso_2022_jp || (encoding != utf_8 && !is_ascii_incompatible(encoding));
}

Source decode(Arena *arena, Slice bytes, const char *label, Journal *journal) {
    if (!bytes.at)
        bytes = SLICE("");
    const Encoding *encoding = given_encoding(arena, &bytes, label, journal);
    if (!encoding && (encoding = sniff_utf16(bytes)))
        note_guess(journal, encoding, NULL);
    if (!encoding || encoding->form != FORM_UTF16)
        refuse_binary(arena, bytes);
    Utf8Counts counts = count_utf8(bytes);
    if (!encoding)
        encoding = detect(arena, bytes, counts, journal);

    Source source = to_text(arena, bytes, encoding, counts, journal);
    check_is_page(arena, source.text, journal);
    const char *end = slice_end(source.text);
    source.encoding = encoding->name;
    source.is_legacy = sends_legacy_queries(encoding);
    source.is_ascii = scan_non_ascii(source.text.at, end) == end;
    return source;
}

/* A rules file starts with an ASCII character. In UTF-16, one of its two bytes is a NUL. */
Slice decode_rules_file(Arena *arena, Slice bytes) {
    const Encoding *encoding = take_byte_order_mark(&bytes);
    if (!encoding && bytes.length >= 2 && !bytes.at[0] != !bytes.at[1])
        encoding = bytes.at[0] ? utf_16le : utf_16be;
    return transcode(arena, bytes, encoding ? encoding : utf_8, &(Journal){.arena = arena}).text;
}
