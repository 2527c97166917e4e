/* Rules files of a user's: their mistakes, and what they can do. */
#include "support/outcome.h"
#include "support/suite.h"

#define DTD "<!ELEMENT list (item+)><!ELEMENT item (#PCDATA)><!ATTLIST item kind (a|b) #IMPLIED>"

static Outcome convert_under(const char *dtd, const char *rules, const char *page) {
    char *dtd_path = dtd ? write_temporary(slice_of(dtd)) : NULL;
    char *rules_path = write_temporary(slice_of(rules));
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.dtd = dtd_path;
    options.rules = rules_path;
    Outcome outcome = convert_once(options, slice_of(page));
    remove_temporary(rules_path);
    if (dtd_path)
        remove_temporary(dtd_path);
    return outcome;
}

static const struct {
    const char *rules, *message;
} mistakes[] = {
    {"\nrlue a", "2:1: error: expected rule, also, move, set"},
    {"rule in p", "1:6: error: expected the rule's name, found 'in'"},
    {"rule a on <p>", "1:8: error: expected 'in', found 'on'"},
    {"rule a in @cells on <p> do close \"s\"",
     "1:11: error: expected a set that a 'set' line has defined"},
    {"rule a in p on p do close \"s\"", "1:16: error: expected a token: <tag>"},
    {"rule a in p on (nothing) do mend \"s\"", "1:16: error: expected one of the findings"},
    {"rule a in p on <p> if sunny do close \"s\"", "1:23: error: expected a condition (at, open,"},
    {"rule a in p on <p>\n  do shut \"s\"", "2:6: error: expected a verb (retry,"},
    {"rule a in p on <p> do close\nrule b",
     "1:28: error: expected ',' and a verb, or the rule's sentence"},
    {"rule a in p on <p> do imply \"s\"", "1:29: error: expected a name, found \"s\""},
    {"rule a in p on <p> do close \"s", "1:29: error: expected a closing quote"},
    {"rule a in p on text do recast div \"s\"",
     "1:24: error: expected a verb that suits every token"},
    {"rule a in p on <p> do reopen \"s\"", "1:23: error: expected a verb of the conform pass"},
    {"rule a in p on [b] do style c \"$colour\" \"s\"",
     "1:31: error: expected $value, $name or a reader"},
    {"rule a in p on <p> if page long do close \"s\"", "1:28: error: expected one of: quirks"},
    {"pass read\nrule a in nowhere on <p> do close \"s\"", "2:11: error: expected a state"},
    {"# a\rset a b\r", "2:7: error: expected '='"},
    {"include missing.rules", "1:9: error: expected the name of a built-in rules file"},
};

START_TEST(a_mistake_gets_its_place_and_what_was_expected) {
    Outcome outcome = convert_under(NULL, mistakes[_i].rules, "");
    ck_assert_int_eq(outcome.status, UNSOUP_BAD_OPTION);
    ck_assert_msg(strstr(outcome.events, mistakes[_i].message), "%s", outcome.events);
    outcome_free(&outcome);
}

static const struct {
    const char *dtd, *rules, *page;
    unsoup_status status;
    const char *expected; /* In the result, or for a refusal in the message. */
} uses[] = {
    {DTD, "", "<list><item>a</item></list>", UNSOUP_OK, "<list><item>a</item></list>"},
    {DTD, "", "<list><item/></list>", UNSOUP_OK, "<list><item></item></list>"},
    {DTD, "", "<list><item>a<item>", UNSOUP_REFUSED,
     "1:14: error: in item, no transition and no rule for <item>; expected text, </item>"},
    {DTD, "", "<list></list>", UNSOUP_REFUSED, "for </list>; expected <item>"},
    {DTD, "", "<list><item kind=c>", UNSOUP_REFUSED, "for [kind]; expected \"a\", \"b\""},
    {DTD,
     "\xEF\xBB\xBFset any = item list\r\nrule next in @any on <item> eof do close, retry \"s\"\r\n",
     "<list><item>a<item>b", UNSOUP_OK, "<list><item>a</item><item>b</item></list>"},
    {DTD, "rule spin in list on text do retry \"s\"", "<list>a", UNSOUP_REFUSED,
     "the rules loop on text: spin"},
    {"<!ELEMENT list (list*)>", "rule dig in * on <b> do imply list, retry \"s\"", "<list><b>",
     UNSOUP_REFUSED, "the rules loop on <b>: dig"},
    {"<!ELEMENT Note (#PCDATA)>", "", "<Note>a</Note>", UNSOUP_OK, "<Note>a</Note>"},
    {NULL, "rule mine in * on <u> do rename em, retry \"s\"", "<p><u>a</u>", UNSOUP_OK,
     "><em>a</em></p>"},
    {NULL, "rule mine in * on <b> always do rename strong, retry \"s\"", "<p><b>a</b>", UNSOUP_OK,
     "><strong>a</strong></p>"},
    {NULL, "rule mine in p on [glow] do style glow \"text-shadow: $value\", drop \"s\"",
     "<p glow='}x'>a", UNSOUP_OK, ".soup-glow { text-shadow: \\7d x }"},
    {NULL, "pass read\nrule mine in body on <blink> do drop \"s\"", "<p><blink>a</blink>b</p>",
     UNSOUP_OK, ">ab</p>"},
};

START_TEST(rules_of_a_user_steer_the_automaton) {
    Outcome outcome = convert_under(uses[_i].dtd, uses[_i].rules, uses[_i].page);
    const char *text = outcome.status == UNSOUP_OK ? outcome.xhtml : outcome.events;
    ck_assert_msg(outcome.status == uses[_i].status, "%s", outcome.events);
    ck_assert_msg(strstr(text, uses[_i].expected), "%s", text);
    outcome_free(&outcome);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_mistake_gets_its_place_and_what_was_expected, 0,
                        COUNT_OF(mistakes));
    tcase_add_loop_test(tests, rules_of_a_user_steer_the_automaton, 0, COUNT_OF(uses));
}
