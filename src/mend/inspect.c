/* One walk over the tree as it was read. */
#include "mend/mend.h"

enum { MARKER_REACH = 80 };

static bool starts_code(Slice rest) {
    return slice_starts_folded(rest, SLICE("?php")) || slice_starts(rest, SLICE("?=")) ||
           (rest.length > 1 && is_space(rest.at[1]));
}

static bool is_marker(Slice text, const char *at) {
    Slice rest = slice_between(at, slice_end(text));
    char before = (char)(at > text.at ? at[-1] : 0);
    Slice near = {at, rest.length < MARKER_REACH ? rest.length : MARKER_REACH};
    if (*at == '?')
        return before == '<' && starts_code(rest);
    if (*at == '%')
        return before == '<' || (before == '{' && slice_find(near, SLICE("%}")));
    return before == '{' && slice_find(slice_split(&near, '\n'), SLICE("}}"));
}

/* Looks for the second byte of each marker, which is the rarer one. */
static void note_template_marker(Page *page) {
    Slice text = page->source.text;
    const char *first = slice_end(text);
    for (const char *second = "?%{"; *second; second++)
        for (const char *at = text.at; (at = memchr(at, *second, (size_t)(first - at))); at++) {
            if (is_marker(text, at)) {
                first = at;
                break;
            }
        }
    if (first != slice_end(text))
        page_find_at(page, FINDING_TEMPLATE_MARKER, (uint32_t)(first - text.at) - 1);
}

/* The writer declares the encoding that it writes. The line goes too, or they would pile up. */
static void remove_encoding_declaration(Page *page, Node *meta) {
    Slice header = node_value(meta, names_intern(&page->names, SLICE("http-equiv")));
    bool has_charset = node_value(meta, NAME_charset).at;
    node_remove_attribute(meta, NAME_charset);
    if (!slice_equals_folded(slice_trim(header), SLICE("content-type")) &&
        !(has_charset && !header.at && !node_value(meta, NAME_name).at))
        return;
    Node *previous = node_previous(meta);
    if (previous && previous->flags & NODE_BLANK && meta->parent->name == NAME_head)
        node_detach(previous);
    node_detach(meta);
}

/* In XML, code outside a CDATA section is escaped like any other text. */
static void unescape_code(Page *page, Node *text) {
    static const char *const escapes[] = {"<&lt;", ">&gt;", "&&amp;", "\"&quot;", "'&apos;"};
    Slice rest = text->text;
    if (!slice_find(rest, SLICE("&")) || slice_find(rest, SLICE("<")) ||
        !page_find(page, FINDING_ESCAPED_CODE, text->parent, SLICE("")))
        return;
    Buffer code = {.arena = page->arena};
    while (rest.length) {
        size_t i = 0;
        while (i < COUNT_OF(escapes) && !slice_starts(rest, slice_of(escapes[i] + 1)))
            i++;
        buffer_add_byte(&code, *(i < COUNT_OF(escapes) ? escapes[i] : rest.at));
        rest = slice_from(rest, i < COUNT_OF(escapes) ? strlen(escapes[i] + 1) : 1);
    }
    text->text = buffer_text(&code);
}

static void inspect_code(Page *page, Node *element) {
    bool is_script = element->name == NAME_script;
    page->facts |= is_script ? PAGE_SCRIPTED : PAGE_STYLED;
    Node *text = node_child(element, NAME_TEXT);
    if (!text)
        return;
    if (page->facts & PAGE_XML)
        unescape_code(page, text);
    if (is_script && slice_find(text->text, SLICE("document.write")))
        page_find(page, FINDING_DOCUMENT_WRITE, element, SLICE(""));
    if (!is_script && slice_find(text->text, SLICE("@import")))
        page->facts |= PAGE_OUTSIDE_SHEET;
}

static void release_noscript_styles(Page *page, Node *noscript) {
    for (Node *style = noscript->first, *next = NULL; style; style = next) {
        next = style->next;
        if (style->name != NAME_style || !page_find(page, FINDING_NOSCRIPT_STYLE, style, SLICE("")))
            continue;
        Buffer queries = {.arena = page->arena};
        Slice media = slice_trim(node_value(style, NAME_media));
        do {
            Slice query = slice_trim(slice_split(&media, ','));
            buffer_add(&queries, query.length ? query : SLICE("all"));
            buffer_add_string(&queries, " and (scripting: none)");
            buffer_add_string(&queries, media.length ? ", " : "");
        } while (media.length);
        node_set_attribute(page->arena, style, NAME_media, buffer_text(&queries));
        node_insert(noscript->parent, style, noscript);
        inspect_code(page, style);
    }
}

static void inspect_attributes(Page *page, const Node *element) {
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Name name = attribute->name;
        if (name == NAME_style)
            page->facts |= PAGE_STYLED;
        else if (name == NAME_href || name == NAME_usemap || name == NAME_src ||
                 name == NAME_action)
            page->has_unusual_address |= is_unusual_address(attribute->value);
        else if (attribute->name >= KNOWN_NAME_COUNT &&
                 slice_starts(names_text(&page->names, attribute->name), SLICE("on")))
            page->facts |= PAGE_SCRIPTED;
    }
}

static void inspect(Page *page, Node *element) {
    inspect_attributes(page, element);
    switch (element->name) {
    case NAME_script:
    case NAME_style:
        inspect_code(page, element);
        break;
    case NAME_link:
        if (slice_find_folded(node_value(element, NAME_rel), SLICE("stylesheet")))
            page->facts |= PAGE_STYLED | PAGE_OUTSIDE_SHEET;
        break;
    case NAME_form:
        page_find(page, FINDING_FORM_ENCODING, element, slice_of(page->source.encoding));
        break;
    case NAME_ol:
        mend_list(page, element);
        break;
    case NAME_noscript:
        release_noscript_styles(page, element);
        break;
    case NAME_iframe:
    case NAME_noembed:
    case NAME_noframes:
        mend_fallback(page, element);
        break;
    default:
        if (element->flags & NODE_FOREIGN && !(element->parent->flags & NODE_FOREIGN))
            mend_foreign(page, element);
    }
}

/* Browsers leave a noframes wherever it stands; the DTDs have it in the body or the frameset. */
static void place_stray_fallbacks(Page *page, Node *parent, Node *content) {
    for (Node *child = parent ? parent->first : NULL, *next = NULL; child; child = next) {
        next = child->next;
        if (content && child->name == NAME_noframes &&
            page_find(page, FINDING_STRAY_FALLBACK, child, SLICE("")))
            node_insert(content, child, NULL);
    }
}

static void merge_base(Page *page, Node *first, Node *later) {
    if (!page_find(page, FINDING_SECOND_BASE, later, SLICE("")))
        return;
    page_spend(page, node_merge_attributes(page->arena, first, later->attributes), later->offset,
               "merging attributes");
    node_detach(later);
}

void mend_before_conforming(Page *page) {
    Node *html = node_child(page->document, NAME_html);
    Node *head = node_child(html, NAME_head);
    Node *body = node_child(html, NAME_body);
    Node *content = body ? body : node_child(html, NAME_frameset);
    for (Node *child = head ? head->first : NULL; child; child = child->next)
        if (child->name == NAME_noscript)
            place_stray_fallbacks(page, child, content);
    place_stray_fallbacks(page, head, content);
    place_stray_fallbacks(page, html, content);
    note_template_marker(page);

    bool has_forms = false;
    Node *base = NULL;
    for (Node *node = html, *next = NULL; node; node = next) {
        if (node_is_element(node))
            inspect(page, node);
        next = node_following(node, html);
        has_forms = has_forms || node->name == NAME_form;
        if (node->name == NAME_meta)
            remove_encoding_declaration(page, node);
        else if (node->name == NAME_base && base)
            merge_base(page, base, node);
        else if (node->name == NAME_base)
            base = node;
    }
    if (may_hold_controls(page->source.text))
        mend_controls(page, page->document);
    if (has_forms)
        mend_forms(page);
}
