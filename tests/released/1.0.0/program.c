/* A program for the first release. The unsoup.h beside it is that release's, and both stay as they
 * are, so this finds a change to a function, a constant or a layout. */
#include "unsoup.h"

#include <check.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/suite.h"

typedef struct {
    unsoup_kind kind;
    char heard[256];
} Listener;

static void listen_for_kind(unsoup_event *event, void *context) {
    Listener *listener = context;
    if (unsoup_event_kind(event) != listener->kind || *listener->heard)
        return;
    size_t mark = 0;
    const char *excerpt = unsoup_event_excerpt(event, &mark);
    const char *file = unsoup_event_file(event);
    ck_assert_str_ne(unsoup_event_message(event), "");
    (void)snprintf(listener->heard, sizeof listener->heard, "%s:%zu:%zu %s %s",
                   file ? file : "page", unsoup_event_line(event), unsoup_event_column(event),
                   unsoup_event_rule(event), excerpt + mark);
}

static unsoup_status convert(unsoup_options options, const char *html, Listener *listener,
                             unsoup_result **result) {
    unsoup_converter *converter = NULL;
    unsoup_listener listen = listener ? listen_for_kind : NULL;
    unsoup_status status = unsoup_new(&options, listen, listener, &converter);
    if (status == UNSOUP_OK)
        status = unsoup_convert(converter, "a.html", html, strlen(html), listen, listener, result);
    unsoup_free(converter);
    return status;
}

START_TEST(one_call_converts_and_another_checks) {
    const char soup[] = "<!DOCTYPE html><p>a<p>b";
    char *xhtml = NULL;
    ck_assert_int_eq(unsoup_to_xhtml(soup, strlen(soup), &xhtml), UNSOUP_OK);
    ck_assert_ptr_nonnull(strstr(xhtml, "<p>a</p>"));
    ck_assert_int_eq(unsoup_check(xhtml, strlen(xhtml), NULL, NULL, NULL), UNSOUP_OK);
    ck_assert_int_eq(unsoup_check(soup, strlen(soup), NULL, NULL, NULL), UNSOUP_INVALID);
    ck_assert_ptr_nonnull(strchr(unsoup_version(), '.'));
    free(xhtml);
}
END_TEST

static const struct {
    unsoup_doctype doctype;
    unsigned flags;
    const char *disable, *page, *target, *piece;
} choices[] = {
    {UNSOUP_STRICT, UNSOUP_NO_CHECK, NULL, "<p>\xE9", "strict", "й</p>"},
    {UNSOUP_TRANSITIONAL, 0, NULL, "<u>a", "transitional", "<u>a</u>"},
    {UNSOUP_XHTML11, 0, NULL, "<a name=a>", "1.1", "id=\"a\""},
    {UNSOUP_HTML5, 0, NULL, "<nav>a", "html5", "<nav>a</nav>"},
    {UNSOUP_AUTO, 0, NULL, "<frameset>", "frameset", "<frameset>"},
    {UNSOUP_STRICT, UNSOUP_FRAGMENT, NULL, "<font color=red>a", "strict", "style=\"color: red"},
    {UNSOUP_STRICT, UNSOUP_INDENT, NULL, "<p>a", "strict", "\n    <p"},
    {UNSOUP_STRICT, UNSOUP_NO_RESCUE, NULL, "<title>a<p>", "strict", "a&lt;p"},
    {UNSOUP_STRICT, 0, "unclosed-title", "<title>a<p>", "strict", "a&lt;p"},
};

START_TEST(options_and_results_keep_their_layout) {
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = choices[_i].doctype;
    options.flags = choices[_i].flags;
    options.disable = choices[_i].disable;
    options.encoding = "cp1251";
    unsoup_result *result = NULL;
    ck_assert_int_eq(convert(options, choices[_i].page, NULL, &result), UNSOUP_OK);
    ck_assert_msg(strstr(result->xhtml, choices[_i].piece), "%s", result->xhtml);
    ck_assert_uint_eq(result->length, strlen(result->xhtml));
    ck_assert_str_eq(result->encoding, "windows-1251");
    ck_assert_str_eq(result->doctype, choices[_i].target);
    unsoup_result_free(result);
}
END_TEST

static const struct {
    const char *dtd, *rules;
    size_t max_size;
    const char *page;
    unsoup_status status;
    unsoup_kind kind;
    const char *heard;
} events[] = {
    {NULL, NULL, 0, "<p>", UNSOUP_OK, UNSOUP_REPAIR, "page:1:1 missing-doctype <p>"},
    {NULL, NULL, 0, "<p>\n<?php ?>", UNSOUP_OK, UNSOUP_NOTE, "page:2:1 template-marker <?php ?>"},
    {NULL, NULL, 0, "<a target=b>", UNSOUP_OK, UNSOUP_LOSS, "page:1:4 link-target target=b>"},
    {NULL, NULL, 0, "\x89PNG\r\n", UNSOUP_REFUSED, UNSOUP_ERROR, "page:0:0 refused "},
    {NULL, NULL, 2, "<p>", UNSOUP_LIMIT, UNSOUP_ERROR, "page:0:0 limit "},
    {"absent.dtd", NULL, 0, "", UNSOUP_BAD_OPTION, UNSOUP_ERROR, "absent.dtd:0:0 bad-option "},
    {NULL, "absent.rules", 0, "", UNSOUP_BAD_OPTION, UNSOUP_ERROR, "absent.rules:0:0 bad-option "},
};

START_TEST(statuses_and_events_keep_their_meaning) {
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.dtd = events[_i].dtd;
    options.rules = events[_i].rules;
    options.max_size = events[_i].max_size;
    Listener listener = {events[_i].kind, ""};
    unsoup_result *result = NULL;
    ck_assert_int_eq(convert(options, events[_i].page, &listener, &result), events[_i].status);
    ck_assert_str_eq(listener.heard, events[_i].heard);
    unsoup_result_free(result);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, one_call_converts_and_another_checks);
    tcase_add_loop_test(tests, options_and_results_keep_their_layout, 0,
                        sizeof choices / sizeof *choices);
    tcase_add_loop_test(tests, statuses_and_events_keep_their_meaning, 0,
                        sizeof events / sizeof *events);
}
