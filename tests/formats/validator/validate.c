#include "support/suite.h"
#include "unsoup.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char heard[20000];
static char path[] = "/tmp/unsoup-check-XXXXXX";
static char document[4000];

static void listen(unsoup_event *event, void *context) {
    (void)context;
    size_t used = strlen(heard);
    (void)snprintf(heard + used, sizeof heard - used, "%zu:%zu: %s [%s]\n",
                   unsoup_event_line(event), unsoup_event_column(event),
                   unsoup_event_message(event), unsoup_event_rule(event));
}

static void expect(const char *xml, const char *dtd, unsoup_status status, const char *words) {
    heard[0] = '\0';
    ck_assert_msg(unsoup_check(xml, strlen(xml), dtd, listen, NULL) == status, "%s: %.900s", xml,
                  heard);
    ck_assert_msg(words ? strstr(heard, words) != NULL : !heard[0], "%.900s", heard);
}

static void make_file(void) {
    ck_assert(!close(mkstemp(path)));
}

static void remove_file(void) {
    ck_assert(!unlink(path));
}

static const char *file_of(const char *text) {
    FILE *file = fopen(path, "w");
    ck_assert(file && fputs(text, file) >= 0 && !fclose(file));
    return path;
}

static const char *around(const char *before, const char *middle, const char *after) {
    (void)snprintf(document, sizeof document, "%s%s%s", before, middle, after);
    return document;
}

#define FAMILY "<!ELEMENT f (p*)><!ELEMENT p EMPTY><!ATTLIST p id ID #REQUIRED of IDREFS #IMPLIED>"

START_TEST(built_in_dtds_are_found_by_public_id_with_their_entities) {
    static const char *const versions[] = {"1.0 Strict", "1.0 Transitional", "1.1"};
    expect(around("<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML ", versions[_i],
                  "//EN' 'absent.dtd'><html xmlns='http://www.w3.org/1999/xhtml'><head>"
                  "<title>&eacute;&euro;&alpha;</title></head><body/></html>"),
           NULL, UNSOUP_OK, NULL);
}

static const char *const other_spellings[] = {
    "PUBLIC ' -//W3C//DTD\r\n XHTML  1.0 Strict//EN\n' 'absent.dtd'",
    "SYSTEM 'http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd'",
    "SYSTEM 'http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd'",
    "PUBLIC 'other' 'http://www.w3.org/MarkUp/DTD/xhtml1-transitional.dtd'",
};

START_TEST(so_they_are_by_a_wrapped_public_id_or_by_their_address) {
    expect(around("<!DOCTYPE html ", other_spellings[_i],
                  "><html><head><title>&eacute;</title></head><body/></html>"),
           NULL, UNSOUP_OK, NULL);
    expect(around("<!DOCTYPE html ", other_spellings[_i], "><html/>"), NULL, UNSOUP_INVALID,
           "does not follow the DTD");
}

START_TEST(a_fault_is_at_the_start_tag) {
    expect("<!DOCTYPE f [" FAMILY "]>\n<f><p id='é' of='b'/>\n<p id='b'/></f>", NULL, UNSOUP_OK,
           NULL);
    expect("<!DOCTYPE f [" FAMILY "]>\n<f><p id='é'/><p\nid='é'/></f>", NULL, UNSOUP_INVALID,
           "2:15: ID é already defined");
    expect("<!DOCTYPE f [" FAMILY "]>\n<f><p id='a' of='b'/>\n</f>", NULL, UNSOUP_INVALID,
           "2:4: IDREFS attribute of references an unknown ID");
    expect("<!DOCTYPE f [" FAMILY "]>\n <f>\ntext\n</f>", NULL, UNSOUP_INVALID, "2:2: Element f");
    expect("<f>\n<p></f>", NULL, UNSOUP_INVALID, "2:8: Opening and ending tag mismatch");
}

START_TEST(a_named_dtd_stands_in_for_the_documents_own) {
    const char *dtd = file_of(FAMILY "<!ENTITY one '<p id=\"a\"/>'>");
    expect("<f><p id='a' of='a'/></f>", dtd, UNSOUP_OK, NULL);
    expect("<f>\n <p id='a' of='b'/></f>", dtd, UNSOUP_INVALID, "2:2: IDREFS");
    expect("<!DOCTYPE f SYSTEM 'absent.dtd'><f>&one;</f>", dtd, UNSOUP_OK, NULL);
    expect("<!DOCTYPE f SYSTEM 'absent.dtd'><f><p/></f>", dtd, UNSOUP_INVALID, "attribute id");
    expect("<f/>", "absent.dtd", UNSOUP_BAD_OPTION, "No such file");
    expect("<f/>", file_of("\n<!ELEMENT>"), UNSOUP_BAD_OPTION, "2:");
}

START_TEST(having_no_dtd_is_said) {
    expect("<f/>", NULL, UNSOUP_INVALID, "no DTD to check against");
    expect("<!DOCTYPE f PUBLIC 'other' 'x'><f/>", NULL, UNSOUP_INVALID,
           "\"other\" is not built in");
    expect("<!DOCTYPE html><html><main/></html>", NULL, UNSOUP_OK, "only well-formedness");
    expect("<!DOCTYPE html><html><br></html>", NULL, UNSOUP_INVALID, "mismatch");
    expect("", NULL, UNSOUP_INVALID, "Start tag expected");
}

START_TEST(a_model_that_is_not_deterministic_is_shown) {
    expect("<!DOCTYPE c [<!ELEMENT c (b+|(b?,a)*)>]><c/>", NULL, UNSOUP_INVALID,
           "c is not deterministic: on the input \"b\", positions 1 and 2 compete: "
           "([b]+|(b?,a)*) and (b+|([b]?,a)*)");
    expect("<r/>", file_of("<!ELEMENT r EMPTY><!ELEMENT unused (a,(b,c)*,b)>"), UNSOUP_INVALID,
           "\"a b\", positions 2 and 4");
}

START_TEST(a_document_reads_no_file) {
    file_of("<!ELEMENT a ANY>");
    expect(around("<!DOCTYPE a SYSTEM '", path, "'><a/>"), NULL, UNSOUP_INVALID, "is not built in");
    expect(around("<!DOCTYPE a [<!ENTITY % e SYSTEM '", path, "'>%e;]><a/>"), NULL, UNSOUP_INVALID,
           "e is not read");
    expect(around("<!DOCTYPE a [<!ENTITY % e SYSTEM '", path, "'>%e;]><a/>"), path, UNSOUP_INVALID,
           "e is not read");
    expect(around("<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY e SYSTEM '", path, "'>]><a>&e;</a>"), NULL,
           UNSOUP_INVALID, "e is not read");
    expect(around("<!DOCTYPE a [<!ELEMENT a ANY><!ENTITY e SYSTEM '", path,
                  "'><!ENTITY f '&e;'>]><a>&f;</a>"),
           NULL, UNSOUP_INVALID, "e is not read");
}

START_TEST(entity_expansion_is_bounded) {
    static const char *const uses[] = {"]><a>&z;</a>", "]><a b='&z;'/>"};
    char entities[3000] = "<!ENTITY a 'ha'>";
    for (int name = 'b'; name <= 'z'; name++) {
        size_t used = strlen(entities);
        (void)snprintf(entities + used, sizeof entities - used, "<!ENTITY %c '&%c;&%c;&%c;&%c;'>",
                       name, name - 1, name - 1, name - 1, name - 1);
    }
    expect(around("<!DOCTYPE a [<!ELEMENT a ANY>", entities, uses[_i]), NULL, UNSOUP_LIMIT,
           "limit");
}

START_TEST(so_is_that_of_parameter_entities) {
    char entities[3000] = "<!ENTITY % a '<!-- ha -->'>";
    for (int name = 'b'; name <= 'z'; name++) {
        size_t used = strlen(entities);
        (void)snprintf(entities + used, sizeof entities - used,
                       "<!ENTITY %% %c '&#37;%c; &#37;%c; &#37;%c;'>", name, name - 1, name - 1,
                       name - 1);
    }
    expect(around("<!DOCTYPE a [", entities, "%z;]><a/>"), NULL, UNSOUP_LIMIT, "limit");
}

START_TEST(a_dtd_is_refused_for_a_faulty_declaration) {
    expect("<a/>", file_of("<!ELEMENT a EMPTY><!ELEMENT a ANY>"), UNSOUP_BAD_OPTION,
           "Redefinition");
    expect("<a/>", file_of("<!ELEMENT a EMPTY><!ATTLIST a b NMTOKEN '?'>"), UNSOUP_BAD_OPTION,
           "invalid default");
    expect("<a/>", file_of("<!ELEMENT a EMPTY><!ATTLIST a b ID #IMPLIED c ID #IMPLIED>"),
           UNSOUP_BAD_OPTION, "ID attribute");
    expect("<a/>", file_of("<!NOTATION n SYSTEM 'a'><!NOTATION n SYSTEM 'b'>"), UNSOUP_BAD_OPTION,
           "notation n");
    expect("<a/>",
           file_of("<!ATTLIST a b ID #IMPLIED><!ELEMENT a EMPTY><!ATTLIST a b ID #IMPLIED>"),
           UNSOUP_OK, NULL);
}

START_TEST(faults_past_the_fiftieth_are_counted) {
    char children[53 * 4 + 1] = "";
    for (size_t i = 0; i + 1 < sizeof children; i++)
        children[i] = "<p/>"[i % 4];
    expect(around("<f>", children, "</f>"), file_of(FAMILY), UNSOUP_INVALID, "and 3 more errors");
}

void add_tests(TCase *tests) {
    tcase_add_unchecked_fixture(tests, make_file, remove_file);
    tcase_add_loop_test(tests, built_in_dtds_are_found_by_public_id_with_their_entities, 0, 3);
    tcase_add_loop_test(tests, so_they_are_by_a_wrapped_public_id_or_by_their_address, 0,
                        COUNT_OF(other_spellings));
    tcase_add_test(tests, a_fault_is_at_the_start_tag);
    tcase_add_test(tests, a_named_dtd_stands_in_for_the_documents_own);
    tcase_add_test(tests, faults_past_the_fiftieth_are_counted);
    tcase_add_test(tests, having_no_dtd_is_said);
    tcase_add_test(tests, a_model_that_is_not_deterministic_is_shown);
    tcase_add_test(tests, a_document_reads_no_file);
    tcase_add_loop_test(tests, entity_expansion_is_bounded, 0, 2);
    tcase_add_test(tests, so_is_that_of_parameter_entities);
    tcase_add_test(tests, a_dtd_is_refused_for_a_faulty_declaration);
}
