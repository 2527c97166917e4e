/* What html5lib's tests leave open: kinds, ranges, rescues, limits and size. */
#include "repair/tokenizer/tokenizer.h"

#include "base/bounds.h"
#include "support/arena_fixture.h"

enum { MANY = 80000 };

static Names names;
static Tokenizer tokenizer;

static void start(Slice source, unsigned rescues) {
    names_init(&names, &arena);
    tokenizer_init(&tokenizer, &arena, &names, source, 0);
    tokenizer.rescues = rescues;
}

/* Switches the mode as the automaton would. */
static Token next(void) {
    Token token;
    tokenizer_next(&tokenizer, &token);
    if (token.kind == TOKEN_START && (token.name == NAME_title || token.name == NAME_textarea)) {
        tokenizer.mode = READ_RCDATA;
        tokenizer.end_tag = token.name;
    }
    return token;
}

static void show(Buffer *out, const Token *token) {
    static const char *const kinds[TOKEN_KIND_COUNT] = {
        [TOKEN_START] = "start", [TOKEN_END] = "end", [TOKEN_TEXT] = "text",
        [TOKEN_SPACE] = "space", [TOKEN_NUL] = "nul", [TOKEN_COMMENT] = "comment"};
    buffer_format(out, "%s(%s", kinds[token->kind], names_text(&names, token->name).at);
    if (token->kind != TOKEN_NUL)
        buffer_add(out, token->text);
    for (const Attribute *attribute = token->attributes; attribute; attribute = attribute->next)
        buffer_format(out, " %s=%.*s", names_text(&names, attribute->name).at,
                      SLICE_ARGS(attribute->value));
    buffer_add_string(out, token->errors ? ")! " : ") ");
}

/* The remaining tokens; "!" marks one that had an error. */
static Slice rest(void) {
    Buffer out = {.arena = &arena};
    for (Token token = next(); token.kind != TOKEN_EOF; token = next())
        show(&out, &token);
    return slice_trim(buffer_text(&out));
}

static Slice tokens_of(const char *source, unsigned rescues) {
    start(slice_of(source), rescues);
    return rest();
}

static size_t count_errors(const char *piece, unsigned errors) {
    Buffer source = {.arena = &arena};
    for (int i = 0; i < MANY; i++)
        buffer_add_string(&source, piece);
    start(buffer_text(&source), RESCUABLE_ERRORS);
    size_t count = 0;
    for (Token token = next(); token.kind != TOKEN_EOF; token = next())
        count += token.errors == errors;
    return count;
}

static void start_on_attributes(int count, int distinct) {
    Buffer source = {.arena = &arena};
    buffer_add_string(&source, "<p");
    for (int i = 0; i < count; i++)
        buffer_format(&source, " a%d=%d", i % distinct, i / distinct);
    buffer_add_byte(&source, '>');
    start(buffer_text(&source), 0);
}

static void read_one(void *context) {
    *(Token *)context = next();
}

START_TEST(a_run_of_text_is_one_token) {
    ck_assert_slice_eq(tokens_of("1 < 2</> &amp; <3<b>", 0), "text(1 < 2 & <3) start(b)");
    ck_assert_slice_eq(tokens_of("<b></><i>", 0), "start(b) start(i)");
    ck_assert_slice_eq(tokens_of("&am</>p;", 0), "text(&amp;)");
}

START_TEST(space_is_told_from_text_after_references) {
    ck_assert_slice_eq(tokens_of(" \n<b>&#32;<i> &#160;", 0),
                       "space( \n) start(b) space( ) start(i) text( \xC2\xA0)");
}

START_TEST(nuls_are_a_token_in_data_and_cdata) {
    start(SLICE("a\0\0 <![CDATA[\0<b>\0]]><![CDATA[]]>c"), 0);
    tokenizer.allows_cdata = true;
    ck_assert_slice_eq(rest(), "text(a) nul() space( ) nul() text(<b>) nul() text(c)");
}

START_TEST(tokens_point_into_the_source) {
    Slice source = SLICE("R&D<A\nHREF='?a&b'>");
    start(source, 0);
    ck_assert_ptr_eq(next().text.at, source.at);
    Token tag = next();
    ck_assert(tag.name == NAME_a && tag.offset == 3 && tag.end == source.length);
    ck_assert(tag.attributes->name == NAME_href && tag.attributes->offset == 6);
    ck_assert_ptr_eq(tag.attributes->value.at, source.at + 12);
}

START_TEST(a_cut_tag_is_reported_once_at_its_start) {
    start(SLICE("ab<a href"), RESCUABLE_ERRORS);
    (void)next();
    Token token = next();
    ck_assert(token.kind == TOKEN_EOF && token.errors == ERROR_EOF_IN_TAG && token.offset == 2);
    token = next();
    ck_assert(token.kind == TOKEN_EOF && !token.errors);
}

START_TEST(surrogate_references_are_replaced_as_browsers_do) {
    const char *source = "&#55357;&#xDE80; &#55357; &#56960;";
    ck_assert_slice_eq(tokens_of(source, 0), "text(\uFFFD\uFFFD \uFFFD \uFFFD)");
}

START_TEST(an_unclosed_title_stops_at_the_next_tag) {
    const char *source = "<title>1 < 2<body>x";
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_TITLE),
                       "start(title) text(1 < 2)! start(body) text(x)");
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_QUOTE), "start(title) text(1 < 2<body>x)");
    ck_assert_slice_eq(tokens_of("<title></head>", ERROR_UNCLOSED_TITLE),
                       "start(title) space()! end(head)");
}

START_TEST(an_unclosed_comment_stops_at_its_first_bracket) {
    const char *source = "<!-- a -><p>x";
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_COMMENT), "comment( a )! start(p) text(x)");
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_TITLE), "comment( a -><p>x)");
}

START_TEST(an_unclosed_quote_stops_with_its_tag) {
    const char *source = "<a id='i' href=\"a&amp;b>x</a>";
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_QUOTE),
                       "start(a id=i href=a&b)! text(x) end(a)");
    ck_assert_slice_eq(tokens_of(source, ERROR_UNCLOSED_TITLE), "");
}

START_TEST(nothing_that_a_browser_closes_is_rescued) {
    ck_assert_slice_eq(tokens_of("<title><b></title><!-- > --><a id='>'>", RESCUABLE_ERRORS),
                       "start(title) text(<b>) end(title) comment( > ) start(a id=>)");
    ck_assert_slice_eq(tokens_of("<title>a<textarea><b></textarea>", RESCUABLE_ERRORS),
                       "start(title) text(a)! start(textarea) text(<b>) end(textarea)");
}

START_TEST(many_rescues_are_all_made) {
    ck_assert_uint_eq(count_errors("<!-- a >", ERROR_UNCLOSED_COMMENT), MANY);
    ck_assert_uint_eq(count_errors("<title>a<textarea>b<p>", ERROR_UNCLOSED_TITLE), MANY + MANY);
}

START_TEST(the_first_of_each_attribute_is_kept_however_many) {
    const int counts[] = {1, 32, 33, 34, MANY};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        start_on_attributes(2 * counts[i], counts[i]);
        Token token = next();
        ck_assert_uint_eq(token.errors, ERROR_REPEATED_ATTRIBUTE);
        int firsts = 0;
        const Attribute *attribute = token.attributes;
        for (; attribute && slice_is(attribute->value, "0"); attribute = attribute->next)
            firsts++;
        ck_assert_ptr_null(attribute);
        ck_assert_int_eq(firsts, counts[i]);
    }
}

START_TEST(attributes_have_a_limit) {
    Token token;
    start_on_attributes(LIMIT_ATTRIBUTES, LIMIT_ATTRIBUTES);
    ck_assert_int_eq(arena_try(&arena, read_one, &token), UNSOUP_OK);
    start_on_attributes(LIMIT_ATTRIBUTES + 1, LIMIT_ATTRIBUTES + 1);
    ck_assert_int_eq(arena_try(&arena, read_one, &token), UNSOUP_LIMIT);
    ck_assert_str_eq(arena.failure.message, "over the limit of 100000 attributes on one tag");
}

void add_tests(TCase *tests) {
    use_arena(tests);
    tcase_add_test(tests, a_run_of_text_is_one_token);
    tcase_add_test(tests, space_is_told_from_text_after_references);
    tcase_add_test(tests, nuls_are_a_token_in_data_and_cdata);
    tcase_add_test(tests, tokens_point_into_the_source);
    tcase_add_test(tests, a_cut_tag_is_reported_once_at_its_start);
    tcase_add_test(tests, surrogate_references_are_replaced_as_browsers_do);
    tcase_add_test(tests, an_unclosed_title_stops_at_the_next_tag);
    tcase_add_test(tests, an_unclosed_comment_stops_at_its_first_bracket);
    tcase_add_test(tests, an_unclosed_quote_stops_with_its_tag);
    tcase_add_test(tests, nothing_that_a_browser_closes_is_rescued);
    tcase_add_test(tests, many_rescues_are_all_made);
    tcase_add_test(tests, the_first_of_each_attribute_is_kept_however_many);
    tcase_add_test(tests, attributes_have_a_limit);
}
