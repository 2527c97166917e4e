/* A page for each kind of fault that fuzzing or random soup has shown. Each must be valid and
 * stable under every target. */
#include "support/outcome.h"
#include "support/suite.h"

static const struct {
    const char *kind, *page;
} pages[] = {
    {"a control character leaves white space", "<hr>\x0F"},
    {"a control character in a name that becomes a comment", "<select><p\x01>"},
    {"a control character in a name that becomes a value", "<embed \x1E>"},
    {"a control character is all that sets two IDs apart", "<h1 id='&#1;'><iframe id=''>"},
    {"a control character hides an encoding declaration",
     "<meta http-equiv='Content-\x01Type' content=a>"},
    {"code ends in the start of its end tag", "<script></script"},
    {"code holds its end tag but for a control character", "<style></\x10style>"},
    {"text starts like an image", "<table>GIF89a"},
    {"text starts like a byte-order mark", "\n\xEF\xBB\xBF"},
    {"text starts like a PDF document", "<link rel>%PDF-1.4"},
    {"text starts like an executable", "<link rel>\177ELF"},
    {"a select's first option is inside another element", "<select required><d><option>a"},
    {"an option's text is inside another element", "<select required><option><b>a"},
    {"a link stops being a sheet's", "<link rel=stylesheet=>a"},
    {"a carriage return goes into a comment", "<select>&#13;a"},
    {"a look for an element that has no class", "<meta hidden><nobr><basefont><textarea>"},
    {"the size of an image with no address becomes a style", "<img width=50%>"},
    {"a meta loses what let it stand in the body",
     "a<meta name=a itemprop=b><meta name itemprop=c>"},
    {"two phrases around one block", "<b><i><p>a"},
    {"a button in a button", "<button><marquee><button><map name=a><table>"},
    {"a link in a link", "<a><button><table><a>"},
    {"a form in a form", "<form><noembed><button><ol><form>"},
    {"a fallback holds its own end tag", "<iframe><svg><iframe>]]><b>"},
    {"a fallback holds a longer name than its own", "<iframe><iframe#>a"},
    {"a meta is left with neither name nor header", "<meta http-equiv><meta name http-equiv=a>"},
    {"a line's span would hold a noscript", "a<noscript></noscript>b<dd></dd><marquee>"},
    {"auto loosens for what is lost anyway", "<button><form target=a>"},
};

START_TEST(hard_pages_are_valid_and_stable) {
    unsoup_converter *converter = load_converter(options_numbered(_i));
    for (size_t i = 0; i < COUNT_OF(pages); i++) {
        Outcome outcome = convert_with(converter, slice_of(pages[i].page));
        const char *broken = broken_promise(converter, &outcome);
        ck_assert_msg(outcome.status == UNSOUP_OK && !broken, "%s: %s", pages[i].kind,
                      broken ? broken : outcome.events);
        outcome_free(&outcome);
    }
    unsoup_free(converter);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, hard_pages_are_valid_and_stable, 0, OPTION_SETS);
}
