#include "formats/css/scan.h"

#include "base/buffer.h"
#include "support/arena_fixture.h"

/* Each rule as [prelude|block], with a ? before one that is conditional. */
static Slice rules_of(const char *css) {
    Buffer out = {.arena = &arena};
    CssRules rules = {.rest = slice_of(css)};
    for (CssRule rule; css_next_rule(&rules, &rule);)
        buffer_format(&out, "%s[%.*s|%.*s]", rule.is_conditional ? "?" : "",
                      SLICE_ARGS(rule.prelude), (int)rule.block.length,
                      rule.block.at ? rule.block.at : "");
    return buffer_text(&out);
}

static Slice declarations_of(const char *css) {
    Buffer out = {.arena = &arena};
    Slice rest = slice_of(css);
    for (CssDeclaration read; css_next_declaration(&rest, &read);)
        buffer_format(&out, "[%.*s|%.*s]%s", SLICE_ARGS(read.name), SLICE_ARGS(read.value),
                      read.important ? "!" : "");
    return buffer_text(&out);
}

START_TEST(comments_and_old_hiding_are_skipped) {
    ck_assert_slice_eq(rules_of("<!-- /* a{} */ p{x} b {y} -->"), "[p|x][b|y]");
}

START_TEST(braces_in_strings_comments_and_addresses_are_text) {
    ck_assert_slice_eq(rules_of("p{a:'}';b:/*}*/url(it's})}b{}"),
                       "[p|a:'}';b:/*}*/url(it's})][b|]");
}

START_TEST(an_open_string_ends_with_its_line) {
    ck_assert_slice_eq(rules_of("p{a:'x\n}b{y}"), "[p|a:'x\n][b|y]");
}

START_TEST(groups_are_entered) {
    ck_assert_slice_eq(rules_of("@import 'a;b'; @media print{@media all{a{1}}b{2}} "
                                "@MEDIA print, Screen{c{3}} @font-face{4}"),
                       "[@import 'a;b'|][@media print|]?[@media all|]?[a|1]?[b|2]"
                       "[@MEDIA print, Screen|][c|3][@font-face|4]");
}

START_TEST(every_prefix_of_a_sheet_is_read_to_its_end) {
    Slice css = SLICE("@media all{p[a='\\'']{b:url( c );d:\"e\"!important}/* f */}\\");
    for (size_t length = 0; length <= css.length; length++) {
        CssRules rules = {.rest = {css.at, length}};
        for (CssRule rule; css_next_rule(&rules, &rule);)
            ck_assert(slice_end(rule.prelude) <= css.at + length);
        ck_assert_ptr_eq(rules.rest.at, css.at + length);
    }
}

START_TEST(malformed_declarations_are_passed_over) {
    ck_assert_slice_eq(declarations_of("a : 1 ;; b=2; c:'x;y' ! Important; d:4 !ie; /**/e:f(;)"),
                       "[a|1][c|'x;y']![e|f(;)]");
}

START_TEST(terms_end_at_spaces_commas_and_slashes) {
    Slice rest = SLICE("12px/1.5 'a b',rgb(1, 2, 3)");
    const char *const terms[] = {"12px", "/", "1.5", "'a b'", ",", "rgb(1, 2, 3)", ""};
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        ck_assert_slice_eq(css_next_term(&rest), terms[i]);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, comments_and_old_hiding_are_skipped);
    tcase_add_test(tests, braces_in_strings_comments_and_addresses_are_text);
    tcase_add_test(tests, an_open_string_ends_with_its_line);
    tcase_add_test(tests, groups_are_entered);
    tcase_add_test(tests, every_prefix_of_a_sheet_is_read_to_its_end);
    tcase_add_test(tests, malformed_declarations_are_passed_over);
    tcase_add_test(tests, terms_end_at_spaces_commas_and_slashes);
}
