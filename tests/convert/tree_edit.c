/* The edits that repair/page/tree_edit.h makes, and those that it refuses. */
#include "repair/page/tree_edit.h"
#include "convert/api/converter.h"
#include "support/arena_fixture.h"
#include "support/outcome.h"

static unsoup_converter *converter;
static Conversion conversion;
static Page *const page = &conversion.page;

static void convert(unsoup_doctype doctype, const char *html) {
    converter = load_converter(options_numbered(doctype));
    conversion = (Conversion){.converter = converter, .arena = &arena, .input = slice_of(html)};
    ck_assert_int_eq(arena_try(&arena, conversion_attempt, &conversion), UNSOUP_OK);
}

static void free_converter(void) {
    unsoup_free(converter);
}

static Node *by_id(const char *id) {
    Node *node = page->document;
    while (node && !(node_is_element(node) && slice_is(node_value(node, NAME_id), id)))
        node = node_following(node, page->document);
    ck_assert_msg(node, "no element has the ID %s", id);
    return node;
}

static Node *element(Name name) {
    return node_new(&arena, name, NOWHERE);
}

START_TEST(a_child_must_fit_its_parent) {
    convert(UNSOUP_STRICT, "<p id=p>a<br id=br></p><ul id=ul><li>b</ul>");
    ck_assert(!tree_edit_insert(page, by_id("p"), element(NAME_div), NULL));
    ck_assert(!tree_edit_insert(page, by_id("ul"), by_id("br"), NULL));
    ck_assert_ptr_eq(by_id("br")->parent, by_id("p"));
    ck_assert(!tree_edit_insert_text(page, by_id("ul"), SLICE("c"), NULL));
    ck_assert(!tree_edit_set_text(page, by_id("ul"), SLICE("c")));
    ck_assert(!tree_edit_insert_text(page, by_id("br"), SLICE(" "), NULL));
    ck_assert(tree_edit_insert_text(page, by_id("ul"), SLICE(" "), NULL));
    ck_assert_slice_eq(node_last(by_id("ul"))->text, " ");
}

START_TEST(the_order_of_children_counts) {
    convert(UNSOUP_STRICT, "<table id=t><thead id=h><tr><td>a<tbody id=b><tr><td>b</table>");
    ck_assert(!tree_edit_insert(page, by_id("t"), element(NAME_caption), by_id("b")));
    ck_assert(!tree_edit_insert(page, by_id("t"), by_id("h"), NULL));
    ck_assert(tree_edit_insert(page, by_id("t"), element(NAME_caption), by_id("h")));
    ck_assert(!tree_edit_insert(page, by_id("t"), element(NAME_caption), by_id("h")));
}

START_TEST(a_required_child_stays) {
    convert(UNSOUP_STRICT, "<ul><li id=a><li id=b></ul><ul id=other><li></ul>");
    ck_assert(tree_edit_remove(page, by_id("a")));
    ck_assert(!tree_edit_remove(page, by_id("b")));
    ck_assert(!tree_edit_insert(page, by_id("other"), by_id("b"), NULL));
}

START_TEST(a_wrapper_must_fit_and_hold_its_content) {
    convert(UNSOUP_STRICT, "<div><b id=b>a</b><hr id=hr></div>");
    ck_assert(!tree_edit_wrap(page, element(NAME_span), by_id("b"), by_id("hr")));
    ck_assert(!tree_edit_wrap(page, element(NAME_li), by_id("b"), by_id("hr")));
    ck_assert(!tree_edit_wrap(page, element(NAME_object), by_id("b"), by_id("hr")));
    ck_assert(tree_edit_wrap(page, element(NAME_span), by_id("b"), by_id("b")));
    ck_assert_uint_eq(by_id("b")->parent->name, NAME_span);
}

START_TEST(nothing_crosses_a_noscript_or_fallback) {
    static const char *const names[] = {"noscript", "object", "video", "noembed", "canvas"};
    Buffer html = {.arena = &arena};
    buffer_format(&html,
                  "<div id=a><%s><div id=b><br id=inner></div><div id=c></div></%s><br id=outer>"
                  "</div><div id=d></div>",
                  names[_i], names[_i]);
    convert(UNSOUP_STRICT, buffer_text(&html).at);
    ck_assert(!tree_edit_insert(page, by_id("a"), by_id("inner"), NULL));
    ck_assert(!tree_edit_insert(page, by_id("b"), by_id("outer"), NULL));
    ck_assert(tree_edit_insert(page, by_id("c"), by_id("inner"), NULL));
    ck_assert(tree_edit_insert(page, by_id("d"), by_id("outer"), NULL));
}

START_TEST(an_element_has_the_type_that_it_was_kept_as) {
    convert(UNSOUP_HTML5, "<my-box id=box></my-box><dl><div id=group><dt>a<dd>b</div></dl>");
    ck_assert(tree_edit_insert(page, by_id("box"), element(NAME_span), NULL));
    ck_assert(!tree_edit_insert(page, by_id("group"), element(NAME_span), NULL));
}

/* Each look at a sibling counts against the limit on work. */
START_TEST(common_edits_do_not_look_at_siblings) {
    convert(UNSOUP_STRICT, "<head id=head><title>a</title><div id=div>b<br id=br></div>");
    size_t work_left = page->work_left;
    ck_assert(tree_edit_insert(page, by_id("head"), element(NAME_style), NULL));
    ck_assert(!tree_edit_insert(page, by_id("head"), element(NAME_span), NULL));
    ck_assert(tree_edit_wrap(page, element(NAME_span), by_id("br"), by_id("br")));
    ck_assert(tree_edit_insert(page, by_id("div"), by_id("br"), NULL));
    ck_assert(tree_edit_remove(page, by_id("br")));
    ck_assert_uint_eq(page->work_left, work_left);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_checked_fixture(tests, NULL, free_converter);
    tcase_add_test(tests, a_child_must_fit_its_parent);
    tcase_add_test(tests, the_order_of_children_counts);
    tcase_add_test(tests, a_required_child_stays);
    tcase_add_test(tests, a_wrapper_must_fit_and_hold_its_content);
    tcase_add_loop_test(tests, nothing_crosses_a_noscript_or_fallback, 0, 5);
    tcase_add_test(tests, an_element_has_the_type_that_it_was_kept_as);
    tcase_add_test(tests, common_edits_do_not_look_at_siblings);
}
