/* A program for release 1.1.0, which calls every function of that release. The unsoup.h beside it
 * is that release's. Both stay as they are, so this finds a change to a function or a layout. */
#include "unsoup.h"

#include <check.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/suite.h"

enum { HEARD_BYTES = 256 };

static const char sheet[] = "nav { color: red }\n";

static void hear_unread_file(unsoup_event *event, void *heard) {
    if (unsoup_event_kind(event) == UNSOUP_REPAIR ||
        !strstr(unsoup_event_message(event), "it is secret"))
        return;
    size_t mark = 0;
    const char *excerpt = unsoup_event_excerpt(event, &mark);
    ck_assert_ptr_null(unsoup_event_file(event));
    (void)snprintf(heard, HEARD_BYTES, "%zu:%zu %s %s", unsoup_event_line(event),
                   unsoup_event_column(event), unsoup_event_rule(event), excerpt + mark);
}

static void read_file(const char *path, unsoup_file *file, void *is_mended) {
    if (strcmp(path, "style.css") != 0) {
        file->problem = "it is secret";
        return;
    }
    file->bytes = strdup(sheet);
    file->length = strlen(sheet);
    file->is_mended = *(int *)is_mended;
}

static unsoup_result *convert_in_site(const char *html, int is_mended, char *heard) {
    unsoup_converter *converter = NULL;
    unsoup_result *result = NULL;
    ck_assert_int_eq(unsoup_new(NULL, NULL, NULL, &converter), UNSOUP_OK);
    unsoup_site *site = unsoup_site_new(converter, read_file, &is_mended);
    ck_assert_int_eq(unsoup_convert_in(site, "notes/a.html", html, strlen(html),
                                       heard ? hear_unread_file : NULL, heard, &result),
                     UNSOUP_OK);
    unsoup_site_free(site);
    unsoup_free(converter);
    return result;
}

START_TEST(one_call_converts_and_another_checks) {
    char *xhtml = NULL;
    ck_assert_int_eq(unsoup_to_xhtml("<p>a", strlen("<p>a"), &xhtml), UNSOUP_OK);
    ck_assert_int_eq(unsoup_check(xhtml, strlen(xhtml), NULL, NULL, NULL), UNSOUP_OK);
    ck_assert_ptr_nonnull(strchr(unsoup_version(), '.'));
    free(xhtml);
}
END_TEST

START_TEST(any_doctype_avoids_a_review) {
    const char html[] = "<!DOCTYPE html><p><a href=a target=b>c</a>";
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = _i ? UNSOUP_ANY : UNSOUP_STRICT;
    options.disable = "quirk-*";
    unsoup_converter *converter = NULL;
    unsoup_result *result = NULL;
    ck_assert_int_eq(unsoup_new(&options, NULL, NULL, &converter), UNSOUP_OK);
    ck_assert_int_eq(unsoup_convert(converter, NULL, html, strlen(html), NULL, NULL, &result),
                     UNSOUP_OK);
    ck_assert_int_eq(strcmp(result->doctype, "strict") == 0, !_i);
    ck_assert_int_eq(result->needs_review, !_i);
    unsoup_result_free(result);
    unsoup_free(converter);
}
END_TEST

START_TEST(a_page_gets_the_css_of_a_sheet_that_is_not_mended) {
    unsoup_result *result =
        convert_in_site("<!DOCTYPE html><link rel=stylesheet href=../style.css><nav>a", _i, NULL);
    ck_assert_int_eq(strstr(result->xhtml, "color: red") != NULL, !_i);
    ck_assert_int_eq(result->needs_review, 0);
    unsoup_result_free(result);
}
END_TEST

START_TEST(a_readers_problem_is_told) {
    char heard[HEARD_BYTES] = "";
    unsoup_result_free(
        convert_in_site("<!DOCTYPE html>\n<link rel=stylesheet href=b.css>\n<nav>a", 0, heard));
    ck_assert_str_eq(heard, "2:1 unread-file <link rel=stylesheet href=b.css>");
}
END_TEST

START_TEST(a_sheet_is_mended) {
    unsoup_converter *converter = NULL;
    unsoup_result *result = NULL;
    ck_assert_int_eq(unsoup_new(NULL, NULL, NULL, &converter), UNSOUP_OK);
    ck_assert_int_eq(unsoup_mend_sheet(converter, sheet, strlen(sheet), NULL, NULL, &result),
                     UNSOUP_OK);
    ck_assert_ptr_nonnull(strstr(result->xhtml, sheet));
    ck_assert_ptr_nonnull(strstr(result->xhtml, "-nav"));
    ck_assert_uint_eq(result->length, strlen(result->xhtml));
    ck_assert_str_eq(result->encoding, "");
    unsoup_result_free(result);
    unsoup_free(converter);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, one_call_converts_and_another_checks);
    tcase_add_loop_test(tests, any_doctype_avoids_a_review, 0, 2);
    tcase_add_loop_test(tests, a_page_gets_the_css_of_a_sheet_that_is_not_mended, 0, 2);
    tcase_add_test(tests, a_readers_problem_is_told);
    tcase_add_test(tests, a_sheet_is_mended);
}
