/* Signs that a server or a site generator works on the file before a browser sees it. */
#include "convert/fixups/fixups.h"

#include "base/scan.h"
#include "convert/fixups/not_page.h"

enum { MARKER_REACH = 80 };

/* PHP's short tag may have any code after it, but XML and Word write <?xml and <?import. */
static bool starts_php(Slice rest) {
    return !slice_starts_folded(rest, SLICE("?xml")) &&
           !slice_starts_folded(rest, SLICE("?import")) && rest.length > 1 && rest.at[1] != '>';
}

/* `at` is the second byte of <?, <%, {%, [% or {{. */
static bool is_marker(Slice text, const char *at) {
    Slice rest = slice_between(at, slice_end(text));
    char before = (char)(at > text.at ? at[-1] : 0);
    Slice near = {at, rest.length < MARKER_REACH ? rest.length : MARKER_REACH};
    if (*at == '?')
        return before == '<' && starts_php(rest);
    if (*at == '%')
        return before == '<' || (before == '{' && slice_find(near, SLICE("%}"))) ||
               (before == '[' && slice_find(near, SLICE("%]")));
    return before == '{' && slice_find(slice_split(&near, '\n'), SLICE("}}"));
}

/* We scan for the second byte of a marker, because it is rarer than the first. */
static inline SimdBytes simd_marker(SimdBytes bytes) {
    return simd_equal(bytes, '?') | simd_equal(bytes, '%') | simd_equal(bytes, '{');
}

/* The start of the first marker, or NULL. */
static const char *find_marker(Slice text) {
    const char *at = text.at, *end = slice_end(text);
    while ((at = scan(at, end, simd_marker)) < end && !is_marker(text, at))
        at++;
    return at < end ? at - 1 : NULL;
}

/* If `tag` starts a comment, or an element such as script or pre, returns what follows that. */
static const char *skip_quoted_code(Page *page, Slice tag) {
    Slice rest = slice_from(tag, 1);
    Slice name = lower_case_copy(page->arena, slice_take_while(&rest, is_letter));
    Buffer closer = {.arena = page->arena};
    if (slice_starts(tag, SLICE("<!--")))
        buffer_add_string(&closer, "-->");
    else if (page_is(page, names_find(&page->names, name), SET_QUOTES_CODE))
        buffer_format(&closer, "</%.*s", SLICE_ARGS(name));
    else
        return NULL;
    const char *end = slice_find_folded(tag, buffer_text(&closer));
    return end ? end : slice_end(tag);
}

/* Skips markers in elements such as script and pre, where {{ is common. PHP counts anywhere. */
static const char *find_template_code(Page *page, const char *marker) {
    Slice text = page->source.text;
    const char *end = slice_end(text);
    const char *php = slice_find_folded(text, SLICE("<?php"));
    if (php || (php = slice_find(text, SLICE("<?="))))
        return php;
    for (const char *at = text.at; marker && at < marker; at++) {
        const char *after = *at == '<' ? skip_quoted_code(page, slice_between(at, end)) : NULL;
        at = after ? after - 1 : at;
        if (at >= marker)
            marker = find_marker(slice_between(at + 1, end));
    }
    return marker;
}

void report_server_code(Page *page) {
    Slice text = page->source.text;
    const char *reason = why_not_a_page(page->book, text, page->facts & PAGE_FRAGMENT);
    if (reason)
        page_report_detail(page, FINDING_NOT_A_PAGE, NULL, slice_of(reason));
    const char *marker = find_marker(text);
    if (!marker)
        return;
    page_report_at(page, FINDING_TEMPLATE_MARKER, page_offset(page, marker));
    const char *code = find_template_code(page, marker);
    if (code)
        page_report_at(page, FINDING_TEMPLATE_CODE, page_offset(page, code));
}

void report_server_include(Page *page, Node *comment) {
    if (slice_starts(slice_trim_start(comment->text), SLICE("#include")))
        page_report(page, FINDING_SERVER_INCLUDE, comment);
}
