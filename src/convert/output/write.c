#include "convert/output/write.h"

#include "convert/serialize/writer.h"

size_t write_tree(Page *page, Buffer *out, bool is_xhtml) {
    Writer writer = {page, {.arena = page->arena}, page->grammar, .is_xhtml = is_xhtml};
    buffer_reserve(&writer.out, page->source.text.length * 5 / 4 + ARENA_LARGE_BYTES);
    if (is_xhtml && !(page->facts & PAGE_FRAGMENT))
        buffer_format(&writer.out, "%.*s\n", SLICE_ARGS(page->form->doctype));
    for (Node *node = page->document->first; node; node = node->next)
        write_node(&writer, node);
    if (!is_xhtml && !(node_last(page->document)->flags & NODE_BLANK))
        buffer_add_byte(&writer.out, '\n');
    buffer_text(&writer.out);
    *out = writer.out;
    return writer.depth;
}

size_t write_xhtml(Page *page, Buffer *out, bool indents) {
    enum { AROUND_FRAGMENT = 2 }; /* The two elements html and body. */
    bool is_fragment = page->facts & PAGE_FRAGMENT;
    (is_fragment ? lay_out_fragment : lay_out_document)(page);
    if (indents)
        indent(page);
    return write_tree(page, out, true) + (is_fragment ? AROUND_FRAGMENT : 0);
}
