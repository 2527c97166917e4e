#include "mend/mend.h"

#include "automaton/machine.h"
#include "write/markup.h"

/* As raw text these did nothing. As elements they would run, load or restyle the page. */
static bool would_act(const Node *node) {
    switch (node->name) {
    case NAME_base:
    case NAME_link:
    case NAME_meta:
    case NAME_script:
    case NAME_style:
    case NAME_title:
    case NAME_iframe:
    case NAME_noembed:
    case NAME_noframes:
        return true;
    default:
        return false;
    }
}

static bool is_namesake(const Page *page, const Node *node, const Node *element) {
    return slice_equals(local_name(names_text(&page->names, node->name)),
                        names_text(&page->names, element->name));
}

/* The element's own end tag, even in a comment, would end its raw text for an HTML parser. */
static void disarm(Page *page, Node *element) {
    for (Node *node = element->first; node; node = node_following(node, element)) {
        if (would_act(node) || is_namesake(page, node, element)) {
            Buffer markup = {.arena = page->arena};
            write_as_source(&markup, &page->names, node);
            node->name = node->source_name = NAME_COMMENT;
            node->first = NULL;
            node->flags = 0;
            node->text = buffer_text(&markup);
        }
        if (node->name == NAME_COMMENT)
            node->text = without_end_tag(page->arena, node->text,
                                         names_text(&page->names, element->name), ' ');
    }
}

void mend_fallback(Page *page, Node *element) {
    Node *text = element->first;
    if (!text || text->name != NAME_TEXT || text->flags & NODE_BLANK ||
        page_offset(page, text->text.at) == NOWHERE ||
        !page_find(page, FINDING_RAW_FALLBACK, element, SLICE("")))
        return;
    unsigned facts = page->facts;
    page->facts |= PAGE_FALLBACK;
    Node *document = read_soup(page, page->machine->book, text->text, page->machine->observer);
    page->facts = facts | (page->facts & PAGE_TOO_DEEP);
    node_detach(text);
    Node *body = node_child(node_child(document, NAME_html), NAME_body);
    if (body)
        node_move_children(body, element);
    mend_controls(page, element);
    disarm(page, element);
}
