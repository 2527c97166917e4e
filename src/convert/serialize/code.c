/* Scripts and style sheets. HTML reads them as raw text, but XML does not. So code with < or & goes
 * into a CDATA section, whose start and end are hidden in comments of the code's language. */
#include "convert/serialize/writer.h"

#include "base/scan.h"
#include "repair/tree/markup.h"

typedef enum { CODE_C_LIKE, CODE_BASIC, CODE_JSON, CODE_DATA } Language;

#define CDATA_START SLICE("<![CDATA[")
#define CDATA_END SLICE("]]>")

static Language language_of(const Node *element) {
    Slice type = node_value(element, NAME_type);
    if (element->name == NAME_style || slice_is_blank(type))
        return CODE_C_LIKE;
    if (slice_find_folded(type, SLICE("json")) || slice_equals_folded(type, SLICE("importmap")) ||
        slice_equals_folded(type, SLICE("speculationrules")))
        return CODE_JSON;
    if (slice_find_folded(type, SLICE("vbs")))
        return CODE_BASIC;
    return slice_find_folded(type, SLICE("script")) || slice_equals_folded(type, SLICE("module"))
               ? CODE_C_LIKE
               : CODE_DATA;
}

static bool holds_markup(Slice text) {
    return slice_find(text, SLICE("<")) || slice_find(text, SLICE("&")) ||
           slice_find(text, CDATA_END);
}

/* Whether a CDATA mark after this text would stand in a comment. */
static bool opens_comment(Slice before) {
    before = slice_trim(before);
    return slice_ends_folded(before, SLICE("//")) || slice_ends_folded(before, SLICE("/*")) ||
           slice_is(before, "'");
}

bool code_is_xml_safe(Slice code) {
    static const char *const old_openers[] = {"<!--//--><![CDATA[", "<!--/*--><![CDATA["};
    for (const char *start = NULL; (start = slice_find(code, CDATA_START));) {
        Slice before = slice_between(code.at, start);
        bool has_old_opener = slice_starts(slice_trim_start(code), slice_of(old_openers[0])) ||
                              slice_starts(slice_trim_start(code), slice_of(old_openers[1]));
        const char *end = slice_find(slice_between(start, slice_end(code)), CDATA_END);
        if (!end || (!has_old_opener && (holds_markup(before) || !opens_comment(before))))
            return false;
        code = slice_between(end + CDATA_END.length, slice_end(code));
    }
    return !holds_markup(code);
}

static bool precedes_regex(Slice code) {
    code = slice_trim_end(code);
    return code.length == 0 || strchr("(=,:&|!?", slice_end(code)[-1]);
}

static SimdBytes simd_quote_or_end(SimdBytes bytes) {
    return simd_equal(bytes, '"') | simd_equal(bytes, '\'') | simd_equal(bytes, '`') |
           simd_equal(bytes, '/') | simd_equal(bytes, '\n') | simd_equal(bytes, '>');
}

/* "]]>" would end the CDATA section. So we write "]]\>" inside a string and "]] >" elsewhere, which
 * does not change the meaning of the code. */
static void add_without_cdata_end(Buffer *out, Slice code) {
    char quote = 0;
    const char *from = code.at, *end = slice_end(code);
    for (const char *at = slice_find(code, CDATA_END) ? from : end;
         (at = scan(at, end, simd_quote_or_end)) < end; at++) {
        Slice before = slice_between(code.at, at);
        if (*at == '>' && slice_ends_folded(before, SLICE("]]"))) {
            buffer_add(out, slice_between(from, at));
            buffer_add_byte(out, quote ? '\\' : ' ');
            from = at;
        } else if (quote && ((*at == quote && at[-1] != '\\') || (*at == '\n' && quote != '`'))) {
            quote = 0;
        } else if (!quote && (*at == '/' ? precedes_regex(before) : *at != '>' && *at != '\n')) {
            quote = *at;
        }
    }
    buffer_add(out, slice_between(from, end));
}

/* JSON has no comments. But <, > and & can only be in its strings, where escapes work. */
static void add_json(Buffer *out, Slice code) {
    for (size_t i = 0; i < code.length; i++) {
        char c = code.at[i];
        if (c == '<' || c == '&' || c == '>')
            buffer_format(out, "\\u%04x", (unsigned)c);
        else
            buffer_add_byte(out, c);
    }
}

/* After "<!--" and "<script", an HTML parser ignores "</script>" until it has seen "-->". */
static bool swallows_end_tag(Slice code) {
    const char *opener = NULL;
    for (const char *at = NULL; (at = slice_find(code, opener ? SLICE("-->") : SLICE("<!--")));) {
        opener = opener ? NULL : at;
        code = slice_between(at + 2, slice_end(code));
    }
    return opener && slice_find_folded(code, SLICE("<script"));
}

void write_code(Writer *writer, Node *element) {
    Page *page = writer->page;
    Buffer *out = &writer->out;
    Slice source = node_text(page->arena, element);
    Slice code =
        without_end_tag(page->arena, source, names_text(&page->names, element->name), '\\');
    Language language = language_of(element);
    Finding finding = language == CODE_DATA ? FINDING_MARKUP_IN_DATA : FINDING_MARKUP_IN_CODE;
    bool needs_closer = element->name == NAME_script && swallows_end_tag(code);
    bool is_safe = code_is_xml_safe(code);
    if ((is_safe && code.at == source.at && !needs_closer) ||
        !page_report(page, finding, element)) {
        buffer_add(out, source);
        return;
    }
    if (is_safe) {
        buffer_add(out, code);
    } else if (language == CODE_JSON && !slice_find(code, CDATA_START)) {
        add_json(out, code);
        return;
    } else {
        buffer_add_string(out, language == CODE_BASIC ? "'<![CDATA[\n" : "/*<![CDATA[*/");
        add_without_cdata_end(out, code);
        buffer_add_string(out, language == CODE_BASIC ? "\n']]>" : "/*]]>*/");
    }
    buffer_add_string(out, needs_closer ? "\n//-->" : "");
}
