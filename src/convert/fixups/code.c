/* Scripts and style sheets in the page. */
#include "convert/fixups/fixups.h"

#include "base/xml_characters.h"
#include "convert/serialize/writer.h"
#include "repair/tokenizer/reference.h"

/* Reads a character reference that XML allows. If there is none, source_length is 0. */
static Reference xml_reference(Slice text) {
    static const char *const escapes[] = {"<&lt;", ">&gt;", "&&amp;", "\"&quot;", "'&apos;"};
    for (size_t i = 0; i < COUNT_OF(escapes); i++)
        if (slice_starts(text, slice_of(escapes[i] + 1)))
            return (Reference){strlen(escapes[i] + 1), 1, {escapes[i][0]}};
    Reference numeric = read_numeric_reference(text);
    return numeric.source_length && !xml_forbidden_length((Slice){numeric.text, numeric.length})
               ? numeric
               : (Reference){0};
}

/* XML turns a carriage return in a CDATA section into a line feed, so we do that here. */
static void take_character(Buffer *code, Slice *rest) {
    Reference reference = *rest->at == '&' ? xml_reference(*rest) : (Reference){0};
    Slice character =
        reference.source_length ? (Slice){reference.text, reference.length} : (Slice){rest->at, 1};
    *rest = slice_from(*rest, reference.source_length ? reference.source_length : 1);
    if (!slice_is(character, "\r"))
        buffer_add(code, character);
    else if (!slice_starts(*rest, SLICE("\n")))
        buffer_add_byte(code, '\n');
}

/* In an XML source, code has escapes such as &lt; or CDATA sections. This gives the plain code. */
static void unescape_code(Page *page, Node *text) {
    if (code_is_xml_safe(text->text) || !page_report(page, FINDING_ESCAPED_CODE, text->parent))
        return;
    Buffer code = {.arena = page->arena};
    bool in_section = false;
    for (Slice rest = text->text; rest.length;) {
        if (slice_take(&rest, in_section ? SLICE("]]>") : SLICE("<![CDATA["))) {
            in_section = !in_section;
        } else if (in_section) {
            buffer_add_byte(&code, rest.at[0]);
            rest = slice_from(rest, 1);
        } else {
            take_character(&code, &rest);
        }
    }
    text->text = buffer_text(&code);
}

void fix_code(Page *page, Node *element) {
    bool is_script = element->name == NAME_script;
    page->facts |= is_script ? PAGE_SCRIPTED : PAGE_STYLED;
    Node *text = node_child(element, NAME_TEXT);
    if (!text)
        return;
    if (page->facts & PAGE_XML)
        unescape_code(page, text);
    if (is_script && slice_find(text->text, SLICE("document.write")))
        page_report(page, FINDING_DOCUMENT_WRITE, element);
}

void fix_noscript(Page *page, Node *noscript) {
    for (Node *style = noscript->first, *next = NULL; style; style = next) {
        next = style->next;
        if (style->name != NAME_style || !page_report(page, FINDING_NOSCRIPT_STYLE, style))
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
        fix_code(page, style);
    }
}
