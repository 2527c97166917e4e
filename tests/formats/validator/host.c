/* A program that uses libxml2 itself is not disturbed. */
#include "formats/dtd/compat.h"
#include "support/outcome.h"
#include "support/suite.h"

static int calls;

static void hear(void *context, HandlerError *error) {
    (void)error;
    ck_assert_ptr_eq(context, &calls);
    calls++;
}

static void print(void *context, const char *format, ...) {
    (void)format;
    hear(context, NULL);
}

static void see_node(xmlNode *node) {
    ck_assert_ptr_null(node->_private);
    calls++;
}

static xmlParserInput *load(const char *url, const char *id, xmlParserCtxt *parser) {
    (void)url;
    (void)id;
    (void)parser;
    calls++;
    return NULL;
}

static void check(const char *xml, const char *dtd, unsoup_status status) {
    ck_assert_int_eq(unsoup_check(xml, strlen(xml), dtd, NULL, NULL), status);
}

static void use_unsoup(void) {
    char *module = write_temporary(SLICE("<?xml encoding='ISO-8859-2'?><!ELEMENT a (a?)>"));
    char *dtd = write_dtd_including(module);
    check("<a><a/></a>", dtd, UNSOUP_OK);
    check("<a><b/></a>", dtd, UNSOUP_INVALID);
    check("<a><a>", NULL, UNSOUP_INVALID);
    check("<!DOCTYPE a SYSTEM 'absent' [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>", NULL, UNSOUP_INVALID);
    check("<!DOCTYPE p PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'x'><p>&eacute;</p>", NULL, UNSOUP_OK);
    remove_temporary(dtd);
    remove_temporary(module);
    Outcome outcome =
        convert_once((unsoup_options)UNSOUP_OPTIONS_INIT, SLICE("<?xml version='1.0'?><p id=a>"));
    ck_assert_int_eq(outcome.status, UNSOUP_OK);
    outcome_free(&outcome);
}

static void parse_a_faulty_document(void) {
    static const char xml[] = "<!DOCTYPE a SYSTEM 'absent'><a></b>";
    ck_assert_ptr_null(xmlReadMemory(xml, sizeof xml - 1, NULL, NULL, XML_PARSE_DTDLOAD));
}

START_TEST(its_callbacks_hear_only_of_its_own_work) {
    if (_i == 0)
        xmlSetStructuredErrorFunc(&calls, hear);
    if (_i == 1)
        xmlSetGenericErrorFunc(&calls, print);
    if (_i == 2)
        xmlSetExternalEntityLoader(load);
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
    if (_i == 3)
        xmlRegisterNodeDefault(see_node);
    if (_i == 4)
        xmlDeregisterNodeDefault(see_node);
#pragma GCC diagnostic pop
    use_unsoup();
    ck_assert_int_eq(calls, 0);
    parse_a_faulty_document();
    ck_assert_int_gt(calls, 0);
}

START_TEST(its_last_error_stays) {
    xmlSetStructuredErrorFunc(&calls, hear);
    use_unsoup();
    ck_assert_ptr_null(xmlGetLastError());
    parse_a_faulty_document();
    xmlError before = *xmlGetLastError();
    use_unsoup();
    ck_assert_ptr_nonnull(xmlGetLastError());
    ck_assert_int_eq(xmlGetLastError()->code, before.code);
    ck_assert_ptr_eq(xmlGetLastError()->message, before.message);
    ck_assert_uint_gt(strlen(before.message), 0);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, its_callbacks_hear_only_of_its_own_work, 0, 5);
    tcase_add_test(tests, its_last_error_stays);
}
