/* Fails each of the library's allocations in turn. The linker sends its calls here; libxml2's own
 * are failed in tests/formats/validator. */
#include "base/slice.h"
#include "support/suite.h"
#include "unsoup.h"

#include <stdlib.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
 */
void *__real_realloc(void *old, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);
void __real_free(void *memory);
void *__wrap_malloc(size_t size);
void *__wrap_aligned_alloc(size_t alignment, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);
char *__wrap_strdup(const char *text);
void __wrap_free(void *memory);

static long allocations, doomed, live;

void *__wrap_realloc(void *old, size_t size) {
    if (++allocations == doomed)
        return NULL;
    live += !old;
    return __real_realloc(old, size);
}

void *__wrap_malloc(size_t size) {
    return __wrap_realloc(NULL, size);
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) {
    if (++allocations == doomed)
        return NULL;
    live++;
    return __real_aligned_alloc(alignment, size);
}

void *__wrap_calloc(size_t count, size_t size) {
    void *memory = __wrap_malloc(count * size);
    return memory ? memset(memory, 0, count * size) : NULL;
}

char *__wrap_strdup(const char *text) {
    char *copy = __wrap_malloc(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

void __wrap_free(void *memory) {
    live -= memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
 */

#define PIECE                                                                                     \
    "<font color=red size=1><table><form action=a><tr><td id=9 width=5><input name=b><img src=c>" \
    "</table><a href='#9' target=t><p>\xE9<svg><g/></svg></a><iframe>d<b>e</iframe><!-- -- -->"

enum { PIECES = 300 };

static char page[PIECES * sizeof PIECE + 200] =
    "<meta charset=koi8-r><link rel=stylesheet href=a.css><script src=a.js></script>"
    "<style>font { width: 5 }</style>";

static void count_errors(unsoup_event *event, void *errors) {
    unsoup_event_line(event);
    *(int *)errors += unsoup_event_kind(event) == UNSOUP_ERROR;
}

static unsoup_status convert_in_steps(int *errors) {
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = UNSOUP_AUTO;
    options.flags = UNSOUP_INDENT;
    unsoup_converter *converter = NULL;
    unsoup_result *result = NULL;
    unsoup_status status = unsoup_new(&options, count_errors, errors, &converter);
    if (converter)
        status = unsoup_convert(converter, NULL, page, strlen(page), count_errors, errors, &result);
    *errors += (status == UNSOUP_OK) != (result != NULL) ? 2 : 0;
    unsoup_result_free(result);
    unsoup_free(converter);
    return status;
}

static unsoup_status convert_in_one_call(int *errors) {
    char *xhtml = NULL;
    unsoup_status status = unsoup_to_xhtml(page, strlen(page), &xhtml);
    *errors = !xhtml;
    free(xhtml);
    return status;
}

/* Every path leads to the same text, which is a sheet, and has what a script is searched for. */
static void read_linked(const char *path, unsoup_file *file, void *context) {
    (void)path;
    file->bytes = strdup(context);
    file->length = strlen(context);
    file->problem = "there is no memory for it";
}

static unsoup_status convert_in_a_site(int *errors) {
    static char linked[] =
        "@import 'b/a.css' print; /* \xE9 */\r\n FONT, div { width: 5 } $('font')";
    unsoup_converter *converter = NULL;
    unsoup_result *sheet = NULL, *result = NULL;
    unsoup_status status = unsoup_new(NULL, count_errors, errors, &converter);
    if (converter)
        status = unsoup_mend_sheet(converter, linked, strlen(linked), count_errors, errors, &sheet);
    unsoup_site *site = sheet ? unsoup_site_new(converter, read_linked, linked) : NULL;
    if (site) {
        status =
            unsoup_convert_in(site, "a.html", page, strlen(page), count_errors, errors, &result);
    } else if (sheet) {
        status = UNSOUP_NO_MEMORY;
        ++*errors;
    }
    unsoup_result_free(result);
    unsoup_result_free(sheet);
    unsoup_site_free(site);
    unsoup_free(converter);
    return status;
}

static unsoup_status lint_a_page(int *errors) {
    static const char valid[] = "<!DOCTYPE html><html xmlns='http://www.w3.org/1999/xhtml'>"
                                "<head><title>a</title></head><body>b<br></br></body></html>";
    unsoup_options options = UNSOUP_OPTIONS_INIT;
    options.doctype = UNSOUP_HTML5;
    options.flags = UNSOUP_LINT;
    unsoup_converter *converter = NULL;
    unsoup_status status = unsoup_new(&options, count_errors, errors, &converter);
    if (status == UNSOUP_OK)
        status = unsoup_lint(converter, NULL, valid, strlen(valid), count_errors, errors);
    unsoup_free(converter);
    return status;
}

static unsoup_status (*const ways[])(int *errors) = {lint_a_page, convert_in_steps,
                                                     convert_in_one_call, convert_in_a_site};

START_TEST(a_failed_allocation_is_a_clean_error) {
    for (size_t i = 0, length = strlen(page); i < PIECES; i++)
        memcpy(page + length + i * strlen(PIECE), PIECE, sizeof PIECE);
    int failures = 0;
    for (long nth = 1, made = 1; nth <= made; nth++) {
        int errors = 0;
        allocations = live = 0;
        doomed = nth;
        unsoup_status status = ways[_i](&errors);
        long leaked = live;
        made = allocations + (allocations >= nth);
        doomed = 0;
        ck_assert_msg(status == UNSOUP_OK || status == UNSOUP_NO_MEMORY,
                      "allocation %ld: status %d", nth, status);
        ck_assert_int_eq(errors, status != UNSOUP_OK);
        ck_assert_int_eq(leaked, 0);
        failures += status != UNSOUP_OK;
    }
    ck_assert_int_gt(failures, 10);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_failed_allocation_is_a_clean_error, 0, COUNT_OF(ways));
}
