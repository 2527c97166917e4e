#include "repair/encoding/decode.h"
#include "repair/encoding/encoding.h"

#include "support/arena_fixture.h"

#define META(label) "<meta charset=" label ">"

typedef struct {
    const char *name;
    Slice bytes;
    const char *label;
    const char *encoding;
    const char *ending; /* Of the text. */
    const char *events; /* Each as name@offset. */
} Example;

/* clang-format off */
static const Example examples[] = {
    {"empty", BYTES(""), NULL, "windows-1252", "", "empty-page@0"},
    {"only a mark", BYTES("\xEF\xBB\xBF"), NULL, "UTF-8", "", "empty-page@0"},
    {"only white space", BYTES("\xFF\xFE \0\r\0\n\0"), NULL, "UTF-16LE", " \n", "empty-page@0"},
    {"line breaks", BYTES("a\r\nb\rc\r\r\n"), NULL, "windows-1252", "a\nb\nc\n\n", ""},
    {"latin1 is windows-1252", BYTES(META("latin1") "\x93\xE9\x81"), NULL, "windows-1252", "“é\xC2\x81", ""},
    {"http-equiv", BYTES("<META CONTENT='text/html; Charset=KOI8-R' HTTP-EQUIV=Content-Type>\xC4\xC1"), NULL, "KOI8-R", "да", ""},
    {"XML declaration", BYTES("<?xml version='1.0' encoding='latin2'?>\xB3"), NULL, "ISO-8859-2", "ł", ""},
    {"declaration after the text", BYTES("\xB3" META("latin2")), NULL, "ISO-8859-2", "ł" META("latin2"), ""},
    {"declaration in a comment", BYTES("<!--" META("latin2") "-->\xB3"), NULL, "windows-1252", "³", "guessed-encoding@0"},
    {"declaration after an unclosed title", BYTES("<title>" META("latin2") "\xB3"), NULL, "ISO-8859-2", "ł", ""},
    {"unknown declaration", BYTES(META("klingon") "\xE9"), NULL, "windows-1252", "é", "guessed-encoding@0"},
    {"label over declaration", BYTES(META("utf-8") "\xC3\xA9"), "latin1", "windows-1252", "Ã©", ""},
    {"mark over label", BYTES("\xEF\xBB\xBF\xC3\xA9"), "latin1", "UTF-8", "é", "wrong-encoding@0"},
    {"UTF-8 over declaration", BYTES(META("latin1") "\xC3\xA9"), NULL, "UTF-8", "é", "wrong-encoding@0"},
    {"undeclared UTF-8", BYTES("\xC3\xA9"), NULL, "UTF-8", "é", "guessed-encoding@0"},
    {"falsely declared UTF-8", BYTES(META("utf-8") "caf\xE9\x94"), NULL, "windows-1252", "café”", "wrong-encoding@0"},
    {"stray byte", BYTES("\xC3\xA9\r\nit\x92s"), NULL, "UTF-8", "é\nit’s", "guessed-encoding@0 stray-byte@5"},
    {"cut character", BYTES("a\xE2\x82<\x81\x81"), "utf-8", "UTF-8", "a\uFFFD<\uFFFD\uFFFD", "undecodable@1 undecodable@5"},
    {"unassigned byte", BYTES("\xE1\xD2"), "cp1253", "windows-1253", "α\uFFFD", "undecodable@2"},
    {"UTF-16LE", BYTES("\xFF\xFE\xE9\0\r\0\n\0\x3D\xD8\x80\xDE"), NULL, "UTF-16LE", "é\n\U0001F680", ""},
    {"UTF-16BE with half a pair and an odd end", BYTES("\xFE\xFF\xD8\x3D\0x\0"), NULL, "UTF-16BE", "\uFFFDx\uFFFD", "undecodable@0 undecodable@4"},
    {"UTF-16 without a mark", BYTES("\n\0<\0p\0>\0\x2D\x4E"), NULL, "UTF-16LE", "\n<p>中", "guessed-encoding@0"},
    {"Shift_JIS is CP932", BYTES("\x87\x40\\~"), "sjis", "Shift_JIS", "①\\~", ""},
    {"GB2312 is GB18030", BYTES("\x81\x40\x80"), "gb2312", "GBK", "丂€", ""},
    {"EUC-KR is CP949", BYTES("\x81\x41"), "euc-kr", "EUC-KR", "갂", ""},
    {"Big5 has both extensions", BYTES("\x88\x40\xA3\xE1"), "big5", "Big5", "㇀€", ""},
    {"a bad lead byte spares markup", BYTES("\x88<p>"), "sjis", "Shift_JIS", "\uFFFD<p>", "undecodable@0"},
    {"a bad pair spares markup", BYTES("\xA2\xE8<p>\xA2\xE8"), "euc-kr", "EUC-KR", "\uFFFD<p>\uFFFD", "undecodable@0 undecodable@6"},
    {"a stray byte spares its neighbour", BYTES("\xA0\x93\xFA"), "sjis", "Shift_JIS", "\uFFFD日", "undecodable@0"},
    {"EUC-JP has IBM's rows", BYTES("\xFC\xE2\xF9\xF5"), "euc-jp", "EUC-JP", "髙﨑", ""},
    {"ISO-2022-JP has NEC's row", BYTES("\x1B$B-!-j!A\x1B(B"), "iso-2022-jp", "ISO-2022-JP", "①㈱～", ""},
    {"an escape cut short", BYTES("\x1B$BF|\x1B("), "iso-2022-jp", "ISO-2022-JP", "日\uFFFD\uFFFD", "undecodable@3"},
    {"ISO-2022-KR", BYTES("\x1B$)C\x0EGQ 1[\x0F.\r\n"), "iso-2022-kr", "ISO-2022-KR", "한 글.\n", ""},
    {"ISO-2022-CN", BYTES("\x1B$)A\x0EVP\x0F\x1B$)G\x0E" "D!\x0F\r\n\x80."), "iso-2022-cn", "ISO-2022-CN", "中一\n\uFFFD.", "undecodable@7"},
    {"undeclared ISO-2022-JP", BYTES("\x1B$BF|K\\\x1B(B"), NULL, "ISO-2022-JP", "日本", "guessed-encoding@0"},
    {"Russian is guessed", BYTES("<p>\xC4\xEE\xE1\xF0\xEE \xEF\xEE\xE6\xE0\xEB\xEE\xE2\xE0\xF2\xFC \xED\xE0 \xED\xE0\xF8 \xF1\xE0\xE9\xF2"), NULL, "windows-1251", "Добро пожаловать на наш сайт", "guessed-encoding@0"},
    {"a few accents are Western", BYTES("P\xE2t\xE9 p\xE2t\xE9 p\xE2t\xE9 p\xE2t\xE9 cr\xE8me"), NULL, "windows-1252", "pâté crème", "guessed-encoding@0"},
    {"a few controls are text", BYTES("caf\xE9\0\0\1 au lait"), NULL, "windows-1252", "\1 au lait", "guessed-encoding@0"},
};

#define PARTS "Content-Type: multipart/related;\r\n\tboundary=\"--=_Part\"\r\n\r\nA preamble.\r\n----=_Part\r\n\r\n<p>a"

static const Slice archives[] = {
    BYTES("From: <Saved by Blink>\r\nSubject: =?utf-8?Q?a?=\r\n =?utf-8?Q?b?=\r\nMIME-Version: 1.0\r\n" PARTS),
    BYTES("\xEF\xBB\xBF\r\n\r\nMIME-Version: 1.0\r\n" PARTS),
    BYTES("From: <Saved by WebKit>\r\nSubject: a long=\r\ntitle\r\n" PARTS),
    BYTES("From a@example.org Mon Jan  1 00:00:00 2001\nReceived: by a\n" PARTS),
    BYTES("Subject: caf\xE9\ncontent-type: Multipart/Mixed; BOUNDARY=b; x=y\n\n--b\n"),
    BYTES("From: \"Saved by Internet Explorer\"\nContent-Transfer-Encoding: quoted-printable\n\n<p class=3D\"a\">"),
    BYTES("Content-Type: text/html\nContent-Transfer-Encoding: base64\n\nPHA+YQ==\n"),
};

static const Slice pages_with_headers[] = {
    BYTES("HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n<p>a"),
    BYTES("From: me\nMIME-Version: 1.0\nContent-Type: text/html\n\n<p>a\n--\nme"),
    BYTES("Content-Type: multipart/mixed; boundary=b\n\n<!--\n--><p>a"),
    BYTES("Content-Transfer-Encoding: quoted-printable\n\n<body bgcolor=ffffff class=\"decoded\">"),
    BYTES("Content-Transfer-Encoding: base64\n\n<p>decoded"),
    BYTES("<pre>\n" PARTS),
    BYTES("Example: a mail\n\n" PARTS),
};
/* clang-format on */

static Journal journal;

static Source decoded(Slice bytes, const char *label) {
    journal = (Journal){.arena = &arena};
    return decode(&arena, bytes, label, &journal);
}

static Slice events(void) {
    Buffer out = {.arena = &arena};
    for (size_t i = 0; i < journal.entries.count; i++)
        buffer_format(&out, "%s@%u ", journal.entries.items[i].event_type->name,
                      journal.entries.items[i].offset);
    return slice_trim(buffer_text(&out));
}

static Slice repeated(const char *first, const char *piece, int count) {
    Buffer out = {.arena = &arena};
    buffer_add_string(&out, first);
    for (int i = 0; i < count; i++)
        buffer_add_string(&out, piece);
    return buffer_text(&out);
}

static void decode_bytes(void *bytes) {
    (void)decoded(*(Slice *)bytes, NULL);
}

static void check_refused(Slice bytes, const char *description) {
    ck_assert_int_eq(arena_try(&arena, decode_bytes, &bytes), UNSOUP_REFUSED);
    ck_assert_ptr_nonnull(strstr(arena.failure.message, description));
}

static Slice query_in(const char *label, const char *query) {
    Source source = decoded(SLICE(""), label);
    Buffer out = {.arena = &arena};
    encode_query(&out, &source, slice_of(query));
    return buffer_text(&out);
}

START_TEST(each_example_is_decoded) {
    const Example *example = &examples[_i];
    Source source = decoded(example->bytes, example->label);
    Slice heard = events();
    ck_assert_msg(strcmp(source.encoding, example->encoding) == 0 &&
                      slice_ends_folded(source.text, slice_of(example->ending)) &&
                      slice_is(heard, example->events),
                  "%s: read as %s, \"%.*s\", with \"%.*s\"", example->name, source.encoding,
                  SLICE_ARGS(source.text), SLICE_ARGS(heard));
}

START_TEST(text_that_needs_no_change_is_not_copied) {
    Slice ascii = SLICE(META("sjis") "plain");
    Source source = decoded(ascii, NULL);
    ck_assert(source.text.at == ascii.at && source.is_ascii && source.is_legacy);
    Slice marked = SLICE("\xEF\xBB\xBFé");
    source = decoded(marked, NULL);
    ck_assert(source.text.at == marked.at + 3 && !source.is_ascii && !source.is_legacy);
}

/* Pieces of an odd length put each byte at the edge of a vector, and of a piece from iconv. */
START_TEST(long_pages_have_no_seams) {
    Slice text = decoded(repeated("", "\x93\xFA\r\nx", 9000), "sjis").text;
    ck_assert(slice_equals(text, repeated("", "日\nx", 9000)));
    text = decoded(repeated("\x1B$)A", "\x0EVP\x0F\r\nxy", 9000), "iso-2022-cn").text;
    ck_assert(slice_equals(text, repeated("", "中\nxy", 9000)));
    for (int length = 0; length < 40; length++) {
        const char *line = repeated("", "x", length).at;
        text = decoded(repeated(line, "\r\n\x80", 9000), "latin1").text;
        ck_assert(slice_equals(text, repeated(line, "\n€", 9000)));
    }
}

START_TEST(a_declaration_counts_however_late) {
    Buffer page = {.arena = &arena};
    buffer_add(&page, repeated("", "<meta name=a>", 1000));
    buffer_add_string(&page, META("greek"));
    ck_assert_str_eq(decoded(buffer_text(&page), NULL).encoding, "ISO-8859-7");
}

START_TEST(binary_files_are_refused_by_name) {
    check_refused(SLICE("\x89PNG\r\n\x1A\n"), "a PNG image");
    check_refused(SLICE("%PDF-1.4\n"), "a PDF document");
    check_refused(SLICE("PK\3\4"), "a zip archive");
    check_refused(SLICE("\177ELF"), "an executable");
}

START_TEST(zeros_and_noise_are_refused) {
    char bytes[2000] = "";
    check_refused((Slice){bytes, sizeof bytes}, "binary data");
    uint32_t state = 1;
    for (size_t i = 0; i < sizeof bytes; i++) {
        state = state * 1664525 + 1013904223;
        bytes[i] = (char)(state >> 24);
    }
    check_refused((Slice){bytes, sizeof bytes}, "binary data");
}

START_TEST(a_mime_archive_is_refused) {
    check_refused(archives[_i], "MIME archive");
}

START_TEST(headers_alone_make_no_archive) {
    Slice page = pages_with_headers[_i];
    ck_assert_int_eq(arena_try(&arena, decode_bytes, &page), UNSOUP_OK);
}

static Slice decoded_with_iconv_names(const char *names) {
    Encoding encoding = *find_encoding(SLICE("ISO-2022-CN"));
    encoding.iconv_names = names;
    journal = (Journal){.arena = &arena};
    return transcode(&arena,
                     SLICE("\x1B$)A\x0EVP\x0F\x1B$)G\x0E"
                           "D!\x0F."),
                     &encoding, &journal)
        .text;
}

START_TEST(a_missing_iconv_name_falls_back_with_a_note) {
    ck_assert_slice_eq(decoded_with_iconv_names("MISSING ISO-2022-CN"), "中一.");
    ck_assert_slice_eq(events(), "nearest-encoding@0");
    ck_assert_slice_eq(decoded_with_iconv_names("MISSING MISSING-TOO"), "中\uFFFD.");
    ck_assert_slice_eq(events(), "nearest-encoding@0 undecodable@3");
}

START_TEST(a_page_padded_with_zeros_is_text) {
    const char bytes[2000] = "<p>text";
    ck_assert_uint_eq(decoded((Slice){bytes, sizeof bytes}, NULL).text.length, sizeof bytes);
}

START_TEST(labels_ignore_case_and_space) {
    ck_assert(find_encoding(SLICE(" Latin1\n")));
    ck_assert(!find_encoding(SLICE("latin")));
    ck_assert(!find_encoding(SLICE("")));
}

START_TEST(a_query_is_sent_in_the_source_encoding) {
    ck_assert_slice_eq(query_in("latin1", "q=é €&a=%20"), "q=%E9 %80&a=%20");
    ck_assert_slice_eq(query_in("sjis", "q=日本"), "q=%93%FA%96{");
    ck_assert_slice_eq(query_in("iso-2022-jp", "日&"), "%1B$BF|%1B(B&");
    ck_assert_slice_eq(query_in("utf-16", "é"), "%C3%A9");
}

START_TEST(a_query_sends_other_characters_as_references) {
    ck_assert_slice_eq(query_in("latin1", "日é"), "%26%2326085%3B%E9");
    ck_assert_slice_eq(query_in("gbk", "€ä"), "%80%26%23228%3B");
    ck_assert_slice_eq(query_in("euc-jp", "é"), "%26%23233%3B");
    ck_assert_slice_eq(query_in("sjis", "日한日"), "%93%FA%26%2354620%3B%93%FA");
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_loop_test(tests, each_example_is_decoded, 0, COUNT_OF(examples));
    tcase_add_test(tests, text_that_needs_no_change_is_not_copied);
    tcase_add_test(tests, long_pages_have_no_seams);
    tcase_add_test(tests, a_declaration_counts_however_late);
    tcase_add_test(tests, binary_files_are_refused_by_name);
    tcase_add_test(tests, zeros_and_noise_are_refused);
    tcase_add_loop_test(tests, a_mime_archive_is_refused, 0, COUNT_OF(archives));
    tcase_add_loop_test(tests, headers_alone_make_no_archive, 0, COUNT_OF(pages_with_headers));
    tcase_add_test(tests, a_missing_iconv_name_falls_back_with_a_note);
    tcase_add_test(tests, a_page_padded_with_zeros_is_text);
    tcase_add_test(tests, labels_ignore_case_and_space);
    tcase_add_test(tests, a_query_is_sent_in_the_source_encoding);
    tcase_add_test(tests, a_query_sends_other_characters_as_references);
}
