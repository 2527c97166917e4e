/* Looks at the source of each token for the syntax errors of HTML and of XML. The tokenizer
 * recovers from them without a word, so that converting does not pay for this search. */
#include "convert/lint/lint.h"

#include "base/utf8.h"
#include "repair/tokenizer/reference.h"

static uint32_t offset_of(const Linter *linter, const char *at) {
    return (uint32_t)(at - linter->page->source.text.at);
}

static Mistake *report(Linter *linter, Finding finding, const char *at, Slice value) {
    return lint_report(linter, finding, NULL,
                       (Mistake){NULL, offset_of(linter, at), NOWHERE, .value = value});
}

static bool is_one_of(char c, const char *set) {
    return c && strchr(set, c);
}

/* Removes the text up to the first of the characters in `stops`, or white space, and returns it. */
static Slice take_until(Slice *rest, const char *stops) {
    size_t length = 0;
    while (length < rest->length && !is_space(rest->at[length]) &&
           !is_one_of(rest->at[length], stops))
        length++;
    *rest = slice_from(*rest, length);
    return (Slice){rest->at - length, length};
}

/* ---- Text ---- */

static bool is_forbidden(uint32_t c) {
    bool is_control = c < ' ' ? !is_one_of((char)c, "\t\n\f") : c >= 0x7F && c < 0xA0;
    bool is_surrogate = c >= 0xD800 && c <= 0xDFFF;
    bool is_noncharacter = (c >= 0xFDD0 && c <= 0xFDEF) || (c & 0xFFFE) == 0xFFFE;
    return is_control || is_surrogate || is_noncharacter || c > 0x10FFFF;
}

/* `rest` starts at an ampersand. */
static void check_reference(Linter *linter, Slice rest, bool in_attribute) {
    uint32_t number = 0;
    bool is_numeric = slice_starts(rest, SLICE("&#"));
    size_t length = is_numeric ? read_reference_number(rest, &number)
                               : read_named_reference(rest, in_attribute).source_length;
    Slice after = slice_from(rest, 1), name = slice_take_while(&after, is_alphanumeric);
    bool looks_named = name.length && slice_starts(after, SLICE(";"));
    if (is_numeric && (!length || is_forbidden(number)))
        report(linter, FINDING_BAD_CHARACTER_NUMBER, rest.at,
               (Slice){rest.at, length ? length : 2});
    else if (looks_named && length != name.length + 2)
        lint_report(linter, FINDING_UNKNOWN_ENTITY, NULL,
                    (Mistake){NULL, offset_of(linter, rest.at), NOWHERE, .value = name,
                              .guess_kind = GUESS_ENTITY});
    else if (length && rest.at[length - 1] != ';')
        report(linter, FINDING_MISSING_SEMICOLON, rest.at, (Slice){rest.at, length});
    else if (!is_numeric)
        report(linter, length ? FINDING_NAMED_ENTITY : FINDING_BARE_AMPERSAND, rest.at, name);
}

static void check_text(Linter *linter, Slice rest, bool in_attribute) {
    for (; rest.length; rest = slice_from(rest, 1)) {
        uint32_t c = (unsigned char)rest.at[0];
        if (c == '&')
            check_reference(linter, rest, in_attribute);
        else if (c == '<')
            report(linter, in_attribute ? FINDING_MARKUP_IN_DATA : FINDING_BARE_LESS_THAN, rest.at,
                   rest);
        else if (c && (c < ' ' || c >= 0x7F) && utf8_decode(rest, &c) && is_forbidden(c))
            report(linter, FINDING_CONTROL_CHARACTER, rest.at,
                   ARENA_FORMAT(linter->page->arena, "U+%04X", c));
    }
}

/* XML reads markup in a script or style sheet, unless it is in a CDATA section or a comment. */
static void check_code(Linter *linter, Slice code) {
    if (slice_find(code, SLICE("<![CDATA[")) || slice_find(code, SLICE("<!--")))
        return;
    for (; code.length; code = slice_from(code, 1)) {
        Reference reference = code.at[0] == '&' ? read_named_reference(code, true) : (Reference){0};
        if (is_one_of(code.at[0], "<&") && !reference.source_length) {
            report(linter, FINDING_MARKUP_IN_CODE, code.at, (Slice){code.at, 1});
            return;
        }
    }
}

static void check_content(Linter *linter, const Node *parent, Slice source) {
    const Page *page = linter->page;
    bool is_raw = page->raw_elements.count && VECTOR_LAST(page->raw_elements) == parent;
    const char *nul = is_raw ? memchr(source.at, '\0', source.length) : NULL;
    if (nul)
        report(linter, FINDING_CONTROL_CHARACTER, nul, SLICE("U+0000"));
    else if (is_raw && page_is(page, parent->name, SET_CODE))
        check_code(linter, source);
    else if (is_raw ? parent->name == NAME_title || parent->name == NAME_textarea
                    : !slice_starts(source, SLICE("<![CDATA[")))
        check_text(linter, source, is_raw);
}

static void check_comment(Linter *linter, const Token *token, Slice source) {
    Slice inside = slice_from(source, source.length < 4 ? source.length : 4);
    const char *nested = slice_find(token->text, SLICE("<!--"));
    if (token->errors & ERROR_BOGUS_COMMENT)
        report(linter, FINDING_BOGUS_COMMENT, source.at, source);
    else if (token->errors || source.at[source.length - 1] != '>')
        report(linter, FINDING_UNCLOSED_COMMENT, source.at, source);
    else if (nested || !slice_ends_folded(inside, SLICE("-->")))
        report(linter, FINDING_BAD_COMMENT, source.at, nested ? SLICE("nested") : SLICE("end"));
    else if (slice_find((Slice){inside.at, inside.length - 2}, SLICE("--")))
        report(linter, FINDING_COMMENT_DASHES, source.at, source);
}

static void check_doctype(Linter *linter, const Doctype *doctype, Slice source) {
    if (doctype->force_quirks)
        report(linter, FINDING_BAD_DOCTYPE, source.at, source);
    else if (doctype_mode(doctype) == MODE_QUIRKS)
        report(linter, FINDING_QUIRKS_DOCTYPE, source.at, source);
}

/* ---- Tags ---- */

typedef struct {
    Linter *linter;
    size_t earlier_mistakes;
    Slice rest;
    Attribute **next; /* The link to the first of the token's attributes that is still to come. */
    bool has_upper_case, has_unquoted, has_bare;
} TagScan;

/* What only XML forbids is reported once for each tag. */
static void report_once(TagScan *scan, bool *is_done, Finding finding, Slice text) {
    if (!*is_done)
        *is_done = report(scan->linter, finding, text.at, text);
}

static void check_case(TagScan *scan, Slice name) {
    for (size_t i = 0; i < name.length; i++)
        if (name.at[i] != to_lower(name.at[i]))
            report_once(scan, &scan->has_upper_case, FINDING_UPPER_CASE_NAME, name);
}

static const char *find_one_of(Slice text, const char *set) {
    for (size_t i = 0; i < text.length; i++)
        if (is_one_of(text.at[i], set))
            return &text.at[i];
    return NULL;
}

/* The next three functions return false after an error that makes the rest of the tag unclear. */
static bool broken(TagScan *scan, Finding finding, const char *at, Slice value) {
    scan->linter->mistakes.count =
        scan->earlier_mistakes; /* Its other mistakes follow from this. */
    report(scan->linter, finding, at, value);
    return false;
}

static bool check_quoted(TagScan *scan, Slice name) {
    const char *quote = scan->rest.at;
    scan->rest = slice_from(scan->rest, 1);
    if (!memchr(scan->rest.at, *quote, scan->rest.length))
        return broken(scan, FINDING_UNCLOSED_QUOTE, quote, name);
    Slice value = slice_split(&scan->rest, *quote);
    bool is_joined = scan->rest.length && !ends_tag_name(scan->rest.at[0]);
    /* In <a href="x>one</a> <a href="y">, the second link's first quote ends the value. */
    if (is_joined && (slice_ends_folded(value, SLICE("=")) || slice_find(value, SLICE(">"))))
        return broken(scan, FINDING_RUNAWAY_QUOTE, quote, name);
    check_text(scan->linter, value, true);
    if (is_joined && !is_letter(scan->rest.at[0]))
        return broken(scan, FINDING_BAD_ATTRIBUTE_NAME, scan->rest.at, (Slice){scan->rest.at, 1});
    if (is_joined)
        report(scan->linter, FINDING_MISSING_SPACE, scan->rest.at, name);
    return true;
}

static bool check_value(TagScan *scan, Slice name) {
    scan->rest = slice_trim_start(scan->rest);
    if (scan->rest.length && is_one_of(scan->rest.at[0], "\"'"))
        return check_quoted(scan, name);
    Slice value = take_until(&scan->rest, ">");
    const char *sign = find_one_of(value, "\"'<=`");
    if (!value.length)
        return broken(scan, FINDING_MISSING_VALUE, name.at, name);
    if (slice_starts(value, SLICE("“")) || slice_starts(value, SLICE("”")))
        return broken(scan, FINDING_CURLY_QUOTE, value.at, (Slice){value.at, strlen("“")});
    if (sign)
        return broken(scan, FINDING_BAD_UNQUOTED_VALUE, value.at, (Slice){sign, 1});
    report_once(scan, &scan->has_unquoted, FINDING_UNQUOTED_VALUE, value);
    check_text(scan->linter, value, true);
    return true;
}

static bool check_attribute(TagScan *scan) {
    Slice name = take_until(&scan->rest, "/>=");
    if (!name.length)
        return broken(scan, FINDING_BAD_ATTRIBUTE_NAME, name.at, SLICE("="));
    const char *sign = find_one_of(name, "\"'<");
    if (sign)
        return broken(scan, *sign == '<' ? FINDING_UNENDED_TAG : FINDING_BAD_ATTRIBUTE_NAME, sign,
                      (Slice){sign, 1});
    check_case(scan, name);
    bool is_kept = *scan->next && (*scan->next)->offset == offset_of(scan->linter, name.at);
    if (is_kept)
        scan->next = &(*scan->next)->next;
    else
        report(scan->linter, FINDING_REPEATED_ATTRIBUTE, name.at, name);
    scan->rest = slice_trim_start(scan->rest);
    if (slice_take(&scan->rest, SLICE("=")))
        return check_value(scan, name);
    report_once(scan, &scan->has_bare, FINDING_BARE_ATTRIBUTE, name);
    return true;
}

/* Returns whether the tag is broken. Names in SVG and MathML may have capitals. */
static bool check_tag(Linter *linter, Token *token, Slice source, bool is_foreign) {
    TagScan scan = {linter, linter->mistakes.count,
                    slice_from(source, token->kind == TOKEN_END ? 2 : 1),
                    .next = &token->attributes};
    Slice name = take_until(&scan.rest, "/><");
    scan.has_upper_case = is_foreign || slice_is(name, "svg") || slice_is(name, "math");
    check_case(&scan, name);
    scan.rest = slice_trim_start(scan.rest);
    if (token->kind == TOKEN_END && !slice_is(scan.rest, ">"))
        return !broken(&scan,
                       scan.rest.at[0] == '<' ? FINDING_UNENDED_TAG : FINDING_ATTRIBUTE_IN_END_TAG,
                       scan.rest.at, name);
    while (scan.rest.length && !slice_is(scan.rest, ">") && !slice_is(scan.rest, "/>")) {
        Attribute **first = scan.next;
        if (scan.rest.at[0] == '/' ? !broken(&scan, FINDING_STRAY_SLASH, scan.rest.at, name)
                                   : !check_attribute(&scan)) {
            *first = NULL;
            return true;
        }
        scan.rest = slice_trim_start(scan.rest);
    }
    return false;
}

bool lint_syntax(Linter *linter, const Machine *reader, Token *token, uint32_t from) {
    const char *text = linter->page->source.text.at;
    Slice source = slice_between(text + token->offset, text + token->end);
    /* The automaton gets no token for </>. */
    if (from < token->offset && slice_starts(slice_between(text + from, source.at), SLICE("</>")))
        report(linter, FINDING_BARE_LESS_THAN, text + from, SLICE("</>"));
    if (token->errors & ERROR_EOF_IN_TAG)
        report(linter, FINDING_CUT_TAG, source.at, source);
    else if (token->kind <= TOKEN_END)
        return check_tag(linter, token, source, stack_top(&reader->stack)->foreign_state);
    else if (token->kind == TOKEN_COMMENT)
        check_comment(linter, token, source);
    else if (token->kind == TOKEN_DOCTYPE)
        check_doctype(linter, token->doctype, source);
    else
        check_content(linter, stack_top(&reader->stack)->node, source);
    return false;
}
