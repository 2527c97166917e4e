/* The source's doctype, XML declaration and encoding declaration. The result gets new ones. */
#include "convert/fixups/fixups.h"

bool is_meta_for(const Page *page, const Node *node, const char *header) {
    return node->name == NAME_meta &&
           slice_equals_folded(node_value(node, names_find(&page->names, SLICE("http-equiv"))),
                               slice_of(header));
}

static bool declares_encoding(Page *page, const Node *meta) {
    Slice header = node_value(meta, names_intern(&page->names, SLICE("http-equiv")));
    return slice_equals_folded(slice_trim(header), SLICE("content-type")) ||
           (node_value(meta, NAME_charset).at && !header.at && !node_value(meta, NAME_name).at);
}

static bool is_already_right(const Page *page, const Node *meta) {
    const Node *before = node_previous(meta);
    Slice written = page->form->encoding_declaration;
    return meta->parent->name == NAME_head &&
           (!before || (before->flags & NODE_BLANK && !node_previous(before))) &&
           slice_starts(slice_from(page->source.text, meta->offset), written);
}

void fix_encoding_declaration(Page *page, Node *meta) {
    bool only_declares = declares_encoding(page, meta);
    if (!only_declares && !node_value(meta, NAME_charset).at)
        return;
    if (!is_already_right(page, meta) && !page_report(page, FINDING_OLD_ENCODING, meta))
        return;
    page->had_encoding_declaration = true;
    node_remove_attribute(meta, NAME_charset);
    if (!only_declares)
        return;
    /* Remove its line break too, or each conversion would add an empty line. */
    Node *previous = node_previous(meta);
    if (previous && previous->flags & NODE_BLANK && meta->parent->name == NAME_head)
        node_detach(previous);
    node_detach(meta);
}

static bool has_internal_subset(const Page *page, const Node *doctype) {
    Slice rest = slice_from(page->source.text, doctype->offset);
    return slice_find(slice_split(&rest, '>'), SLICE("["));
}

/* In a fragment, "<!--?xml ...-->" is a comment from an earlier conversion, and it stays. */
static bool is_declaration(const Page *page, const Node *node) {
    return node->name == NAME_COMMENT && slice_starts_folded(node->text, SLICE("?xml ")) &&
           !(page->facts & PAGE_FRAGMENT &&
             slice_starts(slice_from(page->source.text, node->offset), SLICE("<!--")));
}

void fix_prolog(Page *page) {
    Node *first = page->document->first;
    if (is_declaration(page, first) && page_report(page, FINDING_XML_DECLARATION, first))
        node_detach(first);
    for (Node *node = page->document->first; node; node = node->next) {
        bool is_doctype = node->name == NAME_DOCTYPE;
        if (is_doctype
                ? has_internal_subset(page, node)
                : node->name == NAME_COMMENT && slice_starts(node->text, SLICE("?xml-stylesheet")))
            page_report(page, FINDING_UNREAD_XML, node);
        if (is_doctype &&
            (node != page->document->first || page->facts & PAGE_FRAGMENT ||
             !slice_starts(slice_from(page->source.text, node->offset), page->form->doctype)) &&
            !page_report(page, FINDING_OTHER_DOCTYPE, node))
            arena_fail(page->arena, UNSOUP_REFUSED, PAGE_PLACE(node->offset),
                       "no rule mends (other-doctype); expected %s", page->form->doctype.at);
    }
}
