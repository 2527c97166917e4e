/* An HTML parser drops the white space before the head, and moves what follows the body into it.
 * Giving those places one fixed form is what lets a second conversion change nothing. */
#include "convert/output/write.h"

#include "convert/serialize/writer.h"
#include "repair/page/tree_edit.h"

static void insert_newline(Page *page, Node *parent, Node *next) {
    tree_edit_insert_text(page, parent, SLICE("\n"), next);
}

static void put_children_on_lines(Page *page, Node *parent) {
    for (Node *child = parent->first, *next = NULL; child; child = next) {
        next = child->next;
        if (child->flags & NODE_BLANK)
            tree_edit_remove(page, child);
        else
            insert_newline(page, parent, next);
    }
}

static void end_with_newline(Page *page, Node *parent) {
    for (Node *last = NULL; (last = node_last(parent)) && last->name == NAME_TEXT;) {
        last->text = slice_trim_end(last->text);
        if (last->text.length || !tree_edit_remove(page, last))
            break;
    }
    insert_newline(page, parent, NULL);
}

static void declare_encoding(Page *page, Node *head) {
    Arena *arena = page->arena;
    Node *meta = node_new(arena, NAME_meta, NOWHERE);
    if (page_allows(page, NAME_meta, NAME_charset)) {
        node_set_attribute(arena, meta, NAME_charset, SLICE("utf-8"));
    } else {
        node_set_attribute(arena, meta, names_intern(&page->names, SLICE("http-equiv")),
                           SLICE("Content-Type"));
        node_set_attribute(arena, meta, NAME_content, SLICE("text/html; charset=utf-8"));
    }
    if (!head->first || !(head->first->flags & NODE_BLANK))
        insert_newline(page, head, head->first);
    tree_edit_insert(page, head, meta, head->first);
    insert_newline(page, head, meta);
}

static void lay_out_document(Page *page) {
    Node *html = node_child(page->document, NAME_html);
    Node *head = node_child(html, NAME_head);
    Node *body = node_child(html, NAME_body);
    put_children_on_lines(page, page->document);
    if (!head)
        return;
    put_children_on_lines(page, html);
    insert_newline(page, html, html->first);
    if (page->had_encoding_declaration || page_report(page, FINDING_UNDECLARED_ENCODING, head))
        declare_encoding(page, head);
    if (head->first && !(node_last(head)->flags & NODE_BLANK))
        insert_newline(page, head, NULL);
    if (body)
        end_with_newline(page, body);
}

static void lay_out_fragment(Page *page) {
    Node *document = page->document;
    Node *body = page_part(page, NAME_body);
    if (!body)
        return;
    tree_edit_keep_body_content(page, body);

    /* An HTML parser drops the white space before the first text or element. */
    Node *node = document->first;
    for (Node *next = NULL; node && (node->name == NAME_COMMENT || node->flags & NODE_BLANK);
         node = next) {
        next = node->next;
        if (node->name == NAME_COMMENT)
            insert_newline(page, document, next);
        else
            tree_edit_remove(page, node);
    }
    if (node && node->name == NAME_TEXT)
        node->text = slice_trim_start(node->text);
    if (document->first)
        end_with_newline(page, document);
}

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
