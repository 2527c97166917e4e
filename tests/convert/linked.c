/* Sheets and scripts that are malformed, or that a careless reader would never finish. */
#include "support/linked.h"

#include "support/suite.h"

#include <stdlib.h>

static const Slice sheets[] = {
    BYTES("nav { content: '</style>]]>&<!--' } nav { a: </STYLE> ]]> }"),
    BYTES("nav { content: 'a\0b\x01\x1B\xEF\xBF\xBF\xFF' }"),
    BYTES("nav {\r\n  margin: 1px\r    2px\f3px }"),
    BYTES("nav { content: 'a\n; color: red; top: (] } nav { left: 0 /* a"),
    BYTES("nav { background: url(a"),
    BYTES("nav { color: red\\"),
    BYTES("@media 'a\n{ nav { top: 1 } }"),
    BYTES("nav[a=(]], nav:a([)) { top: 1 }"),
    BYTES("a { nav { @media print { b { c } nav { d ] e } f } g { h } }"),
    BYTES("a { b { nav { c } } nav { d { e } @media print { f { g } nav { h ] } @i } j { k } }"),
    BYTES("@import 'b/a.css' supports(top: 0) print; nav { top: 0 }"),
    BYTES("\\tD u { top: 0 }"),
    BYTES("@import 'b.css' layer\xFF; nav { top: 0 }"),
    BYTES("DIV, P:-a { color: red; top: 1 } BODY { U { top: 0 } }"),
    BYTES("center > script, center + * { color: red }"),
    BYTES("::before { content: 'a' } * { margin: 1px }"),
    BYTES("\xFF\xFEn\0a\0v\0{\0a\0:\0\0\xD8}\0"),
};

START_TEST(any_sheet_stays_text) {
    unsoup_converter *converter = load_converter((unsoup_options)UNSOUP_OPTIONS_INIT);
    ck_assert_pstr_eq(broken_by_mending(converter, sheets[_i]), NULL);
    for (unsigned way = 0; way < WAYS_OF_LINKING; way++)
        ck_assert_pstr_eq(broken_by_linking(converter, sheets[_i], way), NULL);
    unsoup_free(converter);
}

typedef struct {
    const char *sheet; /* The text of every file... */
    size_t spaces;     /* ...and so many spaces after it. */
    const char *note;
} Endless;

static const Endless endless[] = {
    {"@import 'a/a.css';", 0, "imports are nested too deeply"},
    {"@import 'a/a.css'; @import 'b/a.css';", 0, "the page links to too many files"},
    {"@import 'a.css'; @import 'a.css'; @import 'a.css'; @import 'a.css';", 7 << 20,
     "the files that the page links to are too large in total"},
};

static void read_endless(const char *path, unsoup_file *file, void *context) {
    const Endless *site = context;
    (void)path;
    file->length = strlen(site->sheet) + site->spaces;
    file->bytes = malloc(file->length);
    if (file->bytes)
        memcpy(memset(file->bytes, ' ', file->length), site->sheet, strlen(site->sheet));
}

typedef struct {
    const char *words;
    bool is_found;
} Search;

static void search_message(unsoup_event *event, void *context) {
    Search *search = context;
    search->is_found |= strstr(unsoup_event_message(event), search->words) != NULL;
}

START_TEST(imports_end_with_a_note) {
    static const char page[] = "<link rel=stylesheet href=a.css><nav>a</nav>";
    Endless files = endless[_i];
    Search search = {files.note, false};
    unsoup_converter *converter = load_converter((unsoup_options)UNSOUP_OPTIONS_INIT);
    unsoup_site *site = unsoup_site_new(converter, read_endless, &files);
    unsoup_result *result = NULL;
    ck_assert_int_eq(
        unsoup_convert_in(site, "a.html", page, strlen(page), search_message, &search, &result),
        UNSOUP_OK);
    ck_assert(search.is_found);
    ck_assert(result->needs_review);
    unsoup_result_free(result);
    unsoup_site_free(site);
    unsoup_free(converter);
}

static void read_inside_root(const char *path, unsoup_file *file, void *context) {
    (void)file;
    (void)context;
    ck_assert_msg(!strstr(path, ".."), "%s", path);
}

static const char *const paths[] = {"a.html", "../a.html", "b/../a.html", "b/../../c/a.html"};

START_TEST(the_reader_gets_no_path_that_goes_up) {
    static const char page[] = "<link rel=stylesheet href=a.css><link rel=stylesheet href=../b.css>"
                               "<script src=%2e%2e/c.js></script><script src=..%5cd.js></script>"
                               "<script src=..%2fe.js></script><p><img src=f.gif>";
    unsoup_converter *converter = load_converter((unsoup_options)UNSOUP_OPTIONS_INIT);
    unsoup_site *site = unsoup_site_new(converter, read_inside_root, NULL);
    unsoup_result *result = NULL;
    ck_assert_int_eq(unsoup_convert_in(site, paths[_i], page, strlen(page), NULL, NULL, &result),
                     UNSOUP_OK);
    ck_assert(result->needs_review);
    unsoup_result_free(result);
    unsoup_site_free(site);
    unsoup_free(converter);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, the_reader_gets_no_path_that_goes_up, 0, COUNT_OF(paths));
    tcase_add_loop_test(tests, any_sheet_stays_text, 0, COUNT_OF(sheets));
    tcase_add_loop_test(tests, imports_end_with_a_note, 0, COUNT_OF(endless));
}
