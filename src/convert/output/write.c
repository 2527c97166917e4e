#include "convert/output/write.h"

#include "convert/serialize/writer.h"

static size_t write_tree(Page *page, Buffer *out, Slice doctype, bool is_xhtml) {
    Writer writer = {page, {.arena = page->arena}, page->grammar, .is_xhtml = is_xhtml};
    buffer_reserve(&writer.out, page->source.text.length * 5 / 4 + ARENA_LARGE_BYTES);
    if (doctype.length)
        buffer_format(&writer.out, "%.*s\n", SLICE_ARGS(doctype));
    for (Node *node = page->document->first; node; node = node->next)
        write_node(&writer, node);
    if (!is_xhtml && !(node_last(page->document)->flags & NODE_BLANK))
        buffer_add_byte(&writer.out, '\n');
    buffer_text(&writer.out);
    *out = writer.out;
    return writer.depth;
}

size_t write_xhtml(Page *page, Buffer *out, bool indents) {
    enum { AROUND_FRAGMENT = 2 }; /* html and body. */
    bool is_fragment = page->facts & PAGE_FRAGMENT;
    (is_fragment ? lay_out_fragment : lay_out_document)(page);
    if (indents)
        indent(page);
    return is_fragment ? write_tree(page, out, SLICE(""), true) + AROUND_FRAGMENT
                       : write_tree(page, out, page->form->doctype, true);
}

void write_xml(Page *page, Buffer *out) {
    write_tree(page, out, SLICE(""), false);
}
