#include "base/buffer.h"
#include "formats/validator/check.h"
#include "support/arena_fixture.h"

#define STRICT "-//W3C//DTD XHTML 1.0 Strict//EN"
#define START                                            \
    "<!DOCTYPE html PUBLIC '" STRICT "' 'absent.dtd'>\n" \
    "<html xmlns='http://www.w3.org/1999/xhtml' xml:lang='en'><head><title/></head><body>\n"
#define END "</body></html>"

static Checker *checker;
static Journal journal;

static void set_up(void) {
    journal = (Journal){.arena = &arena};
    checker = checker_new(&arena, dtd_read(&arena, &(DtdSource){.id = STRICT}), false);
}

/* The verdict on a body, which must also be that of libxml2 validating a whole tree. */
static bool accepts(const char *body) {
    Buffer page = {.arena = &arena};
    buffer_format(&page, START "%s" END, body);
    journal.entries.count = 0;
    bool accepted = checker_accepts(checker, buffer_text(&page), &journal);
    ck_assert_int_eq(accepted, journal.entries.count == 0);
    ck_assert_msg(accepted ==
                      (unsoup_check(page.bytes, page.length, NULL, NULL, NULL) == UNSOUP_OK),
                  "the verdicts differ on %.200s", body);
    return accepted;
}

static const char *const valid[] = {
    "",
    "<p id='a' class='x  y' title=' &amp;&#10;'>é<br/><![CDATA[<]]></p> <!-- c --><?pi x?>",
    "<p><label for='later'/><input id=' later ' type=' text'/></p>",
    "<table><tr><td id='a' headers='a  b'/><td id='b'/></tr></table>",
    "<pre xml:space='preserve'/>",
    "<p><img src='a' alt=''/><img src='b' alt=''/><img alt='' src='c'/></p>",
};

static const struct {
    const char *body, *words;
} invalid[] = {
    {"<p><div/></p>", "div"},
    {"<b/>", "body"},
    {"<p><blink/></p>", "blink"},
    {"<ul></ul>", "ul"},
    {"<table><tr><td/></tr><caption/></table>", "table"},
    {"text", "Text not allowed"},
    {"&#160;", "Text not allowed"},
    {"<![CDATA[ ]]>", "Text not allowed"},
    {"<hr> </hr>", "EMPTY"},
    {"<hr><!-- c --></hr>", "EMPTY"},
    {"<hr><?pi?></hr>", "EMPTY"},
    {"<hr><p/></hr>", "EMPTY"},
    {"<p><textarea rows='1' cols='1'><b/></textarea></p>", "PCDATA"},
    {"<p align='left'/>", "align"},
    {"<p xmlns='urn:x'/>", "xmlns"},
    {"<p xmlns:o='urn:x'/>", "xmlns:o"},
    {"<p><o:b/></p>", "prefix o"},
    {"<p><img src='a' alt=''/><img src='a'/></p>", "alt"},
    {"<p dir='ltr'/><p dir='up'/>", "up"},
    {"<p lang='en'/><p lang='e n'/>", "lang"},
    {"<pre xml:space='preserve'/><pre xml:space='default'/>", "space"},
    {"<p title='a'/><p title='b'/><p title='c' href='d'/>", "href"},
    {"<p><a href='a'/><a href='a'/><b href='a'/></p>", "href"},
    {"<p/><p/><p xmlns='urn:x'/>", "xmlns"},
    {"<p><img src='a' alt=''/><img src='a' alt=''/><img alt=''/></p>", "src"},
    {"<p id='1'/>", "id"},
    {"<p id='a'/><p id='a'/>", "already defined"},
    {"<p><label for='a'/></p>", "unknown ID"},
    {"<table><tr><td id='a' headers='a b'/></tr></table>", "unknown ID"},
    {"<p><b></p>", "mismatch"},
    {"<p id='a' id='b'/>", "redefined"},
    {"<p>&nothing;</p>", "nothing"},
    {"<p>\x01</p>", "Char"},
    {"<p>\xE9 x</p>", "encoding"},
    {"<!-- -- -->", "hyphen"},
};

START_TEST(valid_pages_are_accepted_again_and_again) {
    for (size_t i = 0; i < 2 * COUNT_OF(valid); i++)
        ck_assert_msg(accepts(valid[i / 2]), "%s", journal.entries.items[0].event_type->sentence);
}

START_TEST(each_kind_of_fault_is_caught_and_then_forgotten) {
    for (int round = 0; round < 2; round++) {
        ck_assert_msg(!accepts(invalid[_i].body), "%s", invalid[_i].body);
        const char *sentence = journal.entries.items[0].event_type->sentence;
        ck_assert_msg(strstr(sentence, invalid[_i].words), "%s", sentence);
        ck_assert_msg(strstr(sentence, "line 3 ") || strstr(sentence, "line 2 "), "%s", sentence);
        ck_assert(accepts(valid[1]));
    }
}

static const char *nested(int depth) {
    Buffer body = {.arena = &arena};
    for (int i = 0; i < 2 * depth; i++)
        buffer_add_string(&body, i < depth ? "<div>" : "</div>");
    return buffer_text(&body).at;
}

START_TEST(depth_has_the_default_limit_of_libxml2) {
    ck_assert(accepts(nested(255)));
    ck_assert(!accepts(nested(256)));
}

START_TEST(a_huge_text_or_value_is_accepted_but_not_more_depth) {
    enum { HUGE = 10500000 };
    char *text = memset(arena_alloc(&arena, HUGE), 'x', HUGE);
    Buffer body = {.arena = &arena};
    buffer_format(&body, "<p title='%.*s'>&amp;%.*s</p>", HUGE, text, HUGE, text);
    ck_assert(accepts(buffer_text(&body).at));
    buffer_add_string(&body, nested(256));
    ck_assert(!accepts(buffer_text(&body).at));
}

START_TEST(the_dtd_keeps_nothing_of_a_page) {
    xmlDtd *dtd = dtd_read(&arena, &(DtdSource){.id = STRICT});
    checker = checker_new(&arena, dtd, false);
    int words = xmlDictSize(dtd->doc->dict);
    ck_assert(accepts("<p id='first'><label for='first'/></p>"));
    ck_assert_int_eq(xmlDictSize(dtd->doc->dict), words);
}

START_TEST(without_a_dtd_only_the_form_counts) {
    checker = checker_new(&arena, NULL, false);
    ck_assert(checker_accepts(checker, SLICE("<!DOCTYPE html><any thing='1'/>"), &journal));
    ck_assert(!checker_accepts(checker, SLICE("<a><b></a>"), &journal));
    ck_assert(!checker_accepts(checker, SLICE("<o:a/>"), &journal));
    ck_assert(!checker_accepts(checker, SLICE(""), &journal));
}

START_TEST(a_well_formed_source_may_use_html_references) {
    ck_assert(is_well_formed(&arena, SLICE("<?xml version='1.0' encoding='utf-16'?>"
                                           "<a b='&eacute;'>é&nbsp;</a>")));
    ck_assert(!is_well_formed(&arena, SLICE("<a>&nothing;</a>")));
    ck_assert(!is_well_formed(&arena, SLICE("<a><br></a>")));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_checked_fixture(tests, set_up, NULL);
    tcase_add_test(tests, valid_pages_are_accepted_again_and_again);
    tcase_add_loop_test(tests, each_kind_of_fault_is_caught_and_then_forgotten, 0,
                        COUNT_OF(invalid));
    tcase_add_test(tests, depth_has_the_default_limit_of_libxml2);
    tcase_add_test(tests, a_huge_text_or_value_is_accepted_but_not_more_depth);
    tcase_add_test(tests, the_dtd_keeps_nothing_of_a_page);
    tcase_add_test(tests, without_a_dtd_only_the_form_counts);
    tcase_add_test(tests, a_well_formed_source_may_use_html_references);
}
