#include "formats/css/properties.h"
#include "support/arena_fixture.h"

static Slice setting_of(const char *css, Property property) {
    const DeclaredValues *read = css_read_declared_values(&arena, slice_of(css));
    for (size_t i = 0; i < read->declared_values.count; i++)
        if (read->declared_values.items[i].property == property)
            return read->declared_values.items[i].value.text;
    return SLICE("unset");
}

START_TEST(units_are_added_where_quirks_mode_does_without) {
    ck_assert_slice_eq(css_add_units(&arena, SLICE("MARGIN: 0 -1.5 2em 3!important; top: f(1)")),
                       "MARGIN: 0 -1.5px 2em 3px!important; top: f(1)");
    Slice sound = SLICE("line-height: 2; border: 1 solid; font: 12 serif; z-index: 3");
    ck_assert_ptr_eq(css_add_units(&arena, sound).at, sound.at);
}

START_TEST(hashes_are_added_where_quirks_mode_does_without) {
    ck_assert_slice_eq(css_add_hashes(&arena, SLICE("color: f00; border-color: 00ff00 red 123")),
                       "color: #f00; border-color: #00ff00 red #000123");
    Slice sound = SLICE("color: face; background: ffffff; color: 1234567");
    ck_assert_ptr_eq(css_add_hashes(&arena, sound).at, sound.at);
}

START_TEST(shorthands_are_taken_apart) {
    ck_assert_slice_eq(setting_of("margin: 1px 2px 3px", CSS_MARGIN + SIDE_LEFT), "2px");
    ck_assert_slice_eq(setting_of("border: thin solid", CSS_BORDER + SIDE_BOTTOM), "1px");
    ck_assert_slice_eq(setting_of("border-top: 2px red", CSS_BORDER + SIDE_TOP), "0");
    ck_assert_slice_eq(setting_of("font: 700 9pt / 2 a, b", CSS_FONT_SIZE), "9pt");
    ck_assert_slice_eq(setting_of("font: 700 9pt / 2 a, b", CSS_LINE_HEIGHT), "2");
    ck_assert_slice_eq(setting_of("font: bold 9pt", CSS_FONT_SIZE), "unset");
}

START_TEST(absolute_lengths_become_pixels) {
    CssValue value = css_read_value(SLICE("7.5PT"));
    ck_assert_int_eq(value.unit, UNIT_PX);
    ck_assert_float_eq_tol(value.number, 10, 0.001);
    ck_assert_int_eq(css_read_value(SLICE("10furlongs")).unit, UNIT_KEYWORD);
}

START_TEST(the_named_families_are_those_of_their_properties) {
    ck_assert_uint_eq(css_families(SLICE("color")), FAMILY_COLOR);
    ck_assert_uint_eq(css_families(SLICE("background")), FAMILY_BACKGROUND);
}

START_TEST(a_shorthand_shares_a_family_with_its_parts) {
    ck_assert(css_families(SLICE("font")) & css_families(SLICE("line-height")));
    ck_assert(css_families(SLICE("background")) & css_families(SLICE("Background-Color")));
    ck_assert(!(css_families(SLICE("font")) & css_families(SLICE("color"))));
    ck_assert(!(css_families(SLICE("font-size")) & css_families(SLICE("font-family"))));
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, units_are_added_where_quirks_mode_does_without);
    tcase_add_test(tests, hashes_are_added_where_quirks_mode_does_without);
    tcase_add_test(tests, shorthands_are_taken_apart);
    tcase_add_test(tests, absolute_lengths_become_pixels);
    tcase_add_test(tests, the_named_families_are_those_of_their_properties);
    tcase_add_test(tests, a_shorthand_shares_a_family_with_its_parts);
}
