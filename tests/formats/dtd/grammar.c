#include "formats/dtd/grammar.h"

#include "support/arena_fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static Names names;
static const Grammar *grammar;

static void compile_task(void *source) {
    names_init(&names, &arena);
    grammar = grammar_compile(&arena, &names, dtd_read(&arena, source));
}

static unsoup_status try_text(const char *text) {
    return arena_try(&arena, compile_task,
                     &(DtdSource){.path = "my é.dtd", .text = slice_of(text)});
}

static void compile(const char *text) {
    ck_assert_msg(try_text(text) == UNSOUP_OK, "%s", arena.failure.message);
}

static void compile_built_in(const char *public_id) {
    ck_assert_msg(arena_try(&arena, compile_task, &(DtdSource){.id = public_id}) == UNSOUP_OK, "%s",
                  arena.failure.message);
}

static void assert_fails(const char *text, unsoup_status status, const char *words) {
    ck_assert_int_eq(try_text(text), status);
    ck_assert_msg(strstr(arena.failure.message, words), "%s", arena.failure.message);
}

static const ElementType *element(const char *name) {
    return grammar_element(grammar, names_find(&names, slice_of(name)));
}

static const AttributeType *attribute(const char *owner, const char *name) {
    return grammar_attribute(grammar, element(owner), names_find(&names, slice_of(name)));
}

static bool takes(const ElementType *parent, const char *children) {
    int state = 0;
    for (Slice rest = slice_of(children); rest.length && state != NO_STATE;) {
        const ElementType *child =
            grammar_element(grammar, names_find(&names, slice_next_word(&rest)));
        state = child ? grammar_next(grammar, parent, state, child) : NO_STATE;
    }
    return state != NO_STATE && parent->accepting[state];
}

static const char *repeated(const char *before, const char *middle, int count, const char *after) {
    static char text[200000];
    char *end = stpcpy(text, before);
    while (count--)
        end = stpcpy(end, middle);
    stpcpy(end, after);
    return text;
}

static const struct {
    const char *public_id;
    size_t element_count;
} built_in[] = {{"-//W3C//DTD XHTML 1.0 Strict//EN", 77},
                {"-//W3C//DTD XHTML 1.0 Transitional//EN", 89},
                {"-//W3C//DTD XHTML 1.0 Frameset//EN", 91},
                {"-//W3C//DTD XHTML 1.1//EN", 83}};

START_TEST(each_built_in_dtd_is_whole) {
    compile_built_in(built_in[_i].public_id);
    ck_assert_uint_eq(grammar->element_count, built_in[_i].element_count);
    ck_assert(takes(&grammar->document, "html"));
    ck_assert(!takes(&grammar->document, "html html"));
    ck_assert_slice_eq(attribute("html", "xmlns")->fixed, "http://www.w3.org/1999/xhtml");
    ck_assert_uint_eq(element("img")->required_count, 2);
}

static void describe_attribute(Buffer *out, const AttributeType *type) {
    buffer_format(out, " %u %d %d '%s'", type->name, type->type, type->required,
                  type->fixed.at ? type->fixed.at : "?");
    for (size_t i = 0; i < type->choice_count; i++)
        buffer_format(out, "|%s", type->choices[i].at);
}

static const char *description(const Names *table, const ElementType *type) {
    Buffer out = {.arena = &arena};
    buffer_format(&out, "%s %u %d ", names_text(table, type->name).at, type->name, type->content);
    if (type->model)
        model_write(&out, table, type->model, NULL);
    for (size_t i = 0; i < type->attribute_count; i++)
        describe_attribute(&out, &type->attributes[i]);
    return buffer_text(&out).at;
}

static void assert_flat_is_alike(const char *id) {
    Names own_names;
    names_init(&own_names, &arena);
    const Grammar *own = grammar_compile_built_in(&arena, &own_names, id);
    ck_assert_uint_eq(own->element_count, grammar->element_count);
    for (size_t i = 0; i < own->element_count; i++)
        ck_assert_str_eq(description(&own_names, &own->elements[i]),
                         description(&names, &grammar->elements[i]));
}

START_TEST(a_flat_dtd_is_read_as_libxml2_reads_it) {
    compile_built_in(built_in[_i].public_id);
    assert_flat_is_alike(built_in[_i].public_id);
}

START_TEST(our_own_dtd_loses_nothing_by_being_flattened) {
    Buffer path = {.arena = &arena};
    buffer_format(&path, "%s/rules/html5.dtd", getenv("UNSOUP_SOURCE"));
    compile(read_whole_file(&arena, buffer_text(&path).at).at);
    assert_flat_is_alike("html5.dtd");
}

START_TEST(the_dtd_for_a_page_has_just_its_elements) {
    Slice whole = flat_dtd(&arena, built_in[0].public_id);
    compile(flat_dtd_for(&arena, whole, SLICE("<h1><a\nid='b'>i<br/></a><blink/></h1>")).at);
    ck_assert(element("h1") && element("br") && attribute("a", "href"));
    ck_assert(!element("abbr") && !element("b") && !element("i") && !element("blink"));
}

START_TEST(strict_has_its_models_and_attributes) {
    compile_built_in(built_in[0].public_id);
    ck_assert(takes(element("table"), "caption col col thead tr tr"));
    ck_assert(!takes(element("table"), "tr tbody"));
    ck_assert(takes(element("head"), "meta title link base"));
    ck_assert(!takes(element("head"), "meta"));
    ck_assert_uint_eq(element("body")->state_count, 1);
    ck_assert_uint_eq(element("head")->state_count, 4);
    ck_assert(takes(element("p"), "b a") && !takes(element("p"), "div"));
    ck_assert_int_eq(element("br")->content, CONTENT_EMPTY);
    ck_assert_int_eq(attribute("p", "xml:lang")->type, VALUE_NMTOKEN);
    ck_assert_ptr_null(attribute("p", "align"));
    ck_assert(grammar_allows_value(attribute("td", "align"), SLICE("center")));
    ck_assert(!grammar_allows_value(attribute("td", "align"), SLICE("Center")));
}

START_TEST(names_keep_their_case_and_prefix) {
    compile(
        "<!ELEMENT s:Book (s:Title,x?)><!ELEMENT s:Title ANY><!ATTLIST s:Book s:No ID #REQUIRED>");
    ck_assert(takes(element("s:Book"), "s:Title"));
    ck_assert(takes(element("s:Title"), "s:Book s:Title"));
    ck_assert_ptr_null(element("s:book"));
    ck_assert(attribute("s:Book", "s:No")->required);
}

START_TEST(nothing_leads_to_an_undeclared_element_or_a_dead_end) {
    compile(
        "<!ELEMENT r ((a,ghost)|b)><!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT never (ghost)>");
    ck_assert_ptr_null(element("ghost"));
    ck_assert_int_eq(grammar->elements[4].content, CONTENT_UNDECLARED);
    ck_assert_int_eq(grammar_next(grammar, element("r"), 0, element("a")), NO_STATE);
    ck_assert(takes(element("r"), "b"));
    ck_assert(!takes(element("never"), ""));
}

START_TEST(the_root_is_the_first_that_no_other_mentions) {
    compile("<!ELEMENT leaf EMPTY><!ELEMENT tree (leaf|tree)*><!ELEMENT other EMPTY>");
    ck_assert(takes(&grammar->document, "tree"));
    ck_assert(!takes(&grammar->document, "other"));
}

START_TEST(values_must_have_their_form) {
    AttributeType type = {.type = VALUE_ID};
    ck_assert(grammar_allows_value(&type, SLICE("é-1.x")));
    ck_assert(!grammar_allows_value(&type, SLICE("1x")));
    ck_assert(!grammar_allows_value(&type, SLICE("a×b")));
    ck_assert(!grammar_allows_value(&type, SLICE("")));
    type.type = VALUE_NMTOKENS;
    ck_assert(grammar_allows_value(&type, SLICE("1 2")));
    ck_assert(!grammar_allows_value(&type, SLICE("1  2")));
    ck_assert(!grammar_allows_value(&type, SLICE("1 ")));
}

START_TEST(a_mistake_has_its_file_and_line) {
    ck_assert_int_eq(try_text("<!ELEMENT a EMPTY>\n\n<!ELEMENT b (a,>"), UNSOUP_BAD_OPTION);
    ck_assert_str_eq(arena.failure.place.file, "my é.dtd");
    ck_assert_uint_eq(arena.failure.place.line, 3);
    assert_fails("", UNSOUP_BAD_OPTION, "no element");
    assert_fails("<!ELEMENT a EMPTY><!ELEMENT a ANY>", UNSOUP_BAD_OPTION, "Redefinition");
}

START_TEST(a_dtd_may_include_a_file_beside_it) {
    char folder[] = "/tmp/unsoup dtd-XXXXXX";
    char path[100];
    ck_assert_ptr_nonnull(mkdtemp(folder));
    (void)snprintf(path, sizeof path, "%s/part.mod", folder);
    FILE *file = fopen(path, "w");
    ck_assert(file && fputs("<?xml encoding='UTF-8'?><!ELEMENT part EMPTY>", file) > 0 &&
              !fclose(file));
    DtdSource source = {.path = path, .text = SLICE("<!ENTITY % m SYSTEM 'part.mod'>%m;")};
    ck_assert_int_eq(arena_try(&arena, compile_task, &source), UNSOUP_OK);
    ck_assert_ptr_nonnull(element("part"));
    ck_assert(!unlink(path) && !rmdir(folder));
    ck_assert_int_eq(arena_try(&arena, compile_task, &source), UNSOUP_BAD_OPTION);
    ck_assert_ptr_nonnull(strstr(arena.failure.message, "part.mod"));
}

START_TEST(a_dtd_may_build_on_a_built_in_one) {
    compile(
        "<!ENTITY % x PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'absent.dtd'>%x;<!ELEMENT mine EMPTY>");
    ck_assert(element("ruby") && element("mine"));
}

START_TEST(a_dtd_fetches_no_address) {
    assert_fails("<!ENTITY % m SYSTEM 'none://nowhere/m.mod'>%m;", UNSOUP_BAD_OPTION, "network");
}

START_TEST(huge_models_meet_a_limit) {
    assert_fails(repeated("<!ELEMENT a (a", ",a", 50000, ")>"), UNSOUP_LIMIT, "limit");
    assert_fails(repeated("<!ELEMENT a ((a|b)*,a", ",(a|b)", 30, ")>"), UNSOUP_LIMIT, "limit");
    assert_fails(repeated("<!ELEMENT a ", "(", 50000, "a)>"), UNSOUP_LIMIT,
                 "limit: a content model nests");
    compile(repeated("<!ELEMENT a (a", ",a", 500, ")>"));
    ck_assert_uint_eq(element("a")->state_count, 502);
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_loop_test(tests, each_built_in_dtd_is_whole, 0, COUNT_OF(built_in));
    tcase_add_loop_test(tests, a_flat_dtd_is_read_as_libxml2_reads_it, 0, COUNT_OF(built_in));
    tcase_add_test(tests, our_own_dtd_loses_nothing_by_being_flattened);
    tcase_add_test(tests, the_dtd_for_a_page_has_just_its_elements);
    tcase_add_test(tests, strict_has_its_models_and_attributes);
    tcase_add_test(tests, names_keep_their_case_and_prefix);
    tcase_add_test(tests, nothing_leads_to_an_undeclared_element_or_a_dead_end);
    tcase_add_test(tests, the_root_is_the_first_that_no_other_mentions);
    tcase_add_test(tests, values_must_have_their_form);
    tcase_add_test(tests, a_mistake_has_its_file_and_line);
    tcase_add_test(tests, a_dtd_may_include_a_file_beside_it);
    tcase_add_test(tests, a_dtd_may_build_on_a_built_in_one);
    tcase_add_test(tests, a_dtd_fetches_no_address);
    tcase_add_test(tests, huge_models_meet_a_limit);
}
