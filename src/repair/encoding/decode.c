/* Weighs the evidence for a page's encoding; docs/encodings.md gives the order. */
#include "repair/encoding/decode.h"

#include "base/scan.h"
#include "base/utf8.h"
#include "repair/encoding/evidence.h"
#include "repair/encoding/line_ends.h"
#include "repair/encoding/transcode.h"

/* Once bad bytes are this far ahead of good characters, a file is not UTF-8. */
enum { HOPELESS_LEAD = 64 };

/* How the bytes beyond ASCII fare as UTF-8. */
typedef struct {
    size_t characters, bad_bytes;
} Survey;

static Survey survey_utf8(Slice bytes) {
    Survey survey = {0};
    const char *end = slice_end(bytes);
    for (const char *at = scan_non_ascii(bytes.at, end);
         at < end && survey.bad_bytes < survey.characters + HOPELESS_LEAD;) {
        uint32_t code_point = 0;
        size_t length = utf8_decode(slice_between(at, end), &code_point);
        survey.characters += length != 0;
        survey.bad_bytes += length == 0;
        at += length ? length : 1;
        if (at < end && (unsigned char)*at < 0x80)
            at = scan_non_ascii(at, end);
    }
    return survey;
}

static bool is_ascii(Survey survey) {
    return survey.characters == 0 && survey.bad_bytes == 0;
}

static bool has_japanese_escape(Slice bytes) {
    return slice_find(bytes, SLICE("\x1B$B")) || slice_find(bytes, SLICE("\x1B$@"));
}

static const Encoding *weigh(Arena *arena, Slice bytes, Survey survey, const Encoding *declared) {
    if (is_ascii(survey)) {
        if (declared)
            return declared;
        return has_japanese_escape(bytes) ? iso_2022_jp : windows_1252;
    }
    if (survey.bad_bytes == 0)
        return utf_8;
    if (declared && declared != utf_8)
        return declared;
    if (survey.characters >= survey.bad_bytes)
        return utf_8;
    const Encoding *guess = guess_encoding(arena, bytes);
    /* Reading as UTF-8 takes in windows-1252 byte by byte, and keeps what is UTF-8 too. */
    return declared && survey.characters && guess == windows_1252 ? utf_8 : guess;
}

static void note_guess(Journal *journal, const Encoding *chosen, const Encoding *declared) {
    if (declared)
        journal_say(journal, UNSOUP_NOTE, "wrong-encoding", 0,
                    "the page declares %s, but its bytes look like %s and were read as that",
                    declared->name, chosen->name);
    else
        journal_say(journal, UNSOUP_NOTE, "guessed-encoding", 0,
                    "the page declares no known encoding; %s is a guess", chosen->name);
}

static const Encoding *detect(Arena *arena, Slice bytes, Survey survey, Journal *journal) {
    const Encoding *declared = declared_encoding(arena, bytes);
    const Encoding *chosen = weigh(arena, bytes, survey, declared);
    if (chosen != declared && !(is_ascii(survey) && chosen == windows_1252))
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
        journal_say(journal, UNSOUP_NOTE, "wrong-encoding", 0,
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
        journal_say(journal, UNSOUP_NOTE, "empty-page", 0, "the page %s",
                    text.length ? "holds only white space" : "is empty");
}

static Slice to_text(Arena *arena, Slice bytes, const Encoding *encoding, Survey survey,
                     Journal *journal) {
    if (is_ascii(survey) && !hides_in_ascii(encoding))
        encoding = utf_8;
    if (encoding == utf_8 && survey.bad_bytes == 0 && !memchr(bytes.at, '\r', bytes.length))
        return bytes;
    return transcode(arena, bytes, encoding, journal);
}

/* Browsers do not read the other escaped encodings, and take UTF-8 for their queries. */
static bool sends_legacy_queries(const Encoding *encoding) {
    return encoding == iso_2022_jp || (encoding != utf_8 && !hides_in_ascii(encoding));
}

Source decode(Arena *arena, Slice bytes, const char *label, Journal *journal) {
    if (!bytes.at)
        bytes = SLICE("");
    const Encoding *encoding = given_encoding(arena, &bytes, label, journal);
    if (!encoding && (encoding = sniff_utf16(bytes)))
        note_guess(journal, encoding, NULL);
    if (!encoding || encoding->form != FORM_UTF16)
        refuse_binary(arena, bytes);
    Survey survey = survey_utf8(bytes);
    if (!encoding)
        encoding = detect(arena, bytes, survey, journal);

    Slice text = to_text(arena, bytes, encoding, survey, journal);
    check_is_page(arena, text, journal);
    const char *end = slice_end(text);
    return (Source){
        .text = text,
        .line_end = text.at == bytes.at ? SLICE("\n") : commonest_line_end(bytes, encoding),
        .encoding = encoding->name,
        .is_legacy = sends_legacy_queries(encoding),
        .is_ascii = text.at == bytes.at ? is_ascii(survey) : scan_non_ascii(text.at, end) == end};
}

/* A rules file starts with an ASCII character. In UTF-16, one of its two bytes is a NUL. */
Slice decode_rules_file(Arena *arena, Slice bytes) {
    const Encoding *encoding = take_byte_order_mark(&bytes);
    if (!encoding && bytes.length >= 2 && !bytes.at[0] != !bytes.at[1])
        encoding = bytes.at[0] ? utf_16le : utf_16be;
    return transcode(arena, bytes, encoding ? encoding : utf_8, &(Journal){.arena = arena});
}

bool decode_knows_label(Slice label) {
    return find_encoding(label) != NULL;
}
