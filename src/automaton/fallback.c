/* The raw text of a fallback is markup to the browsers that show it, so it is read again. */
#include "automaton/machine.h"

#include "tree/markup.h"

static bool is_namesake(const Page *page, const Node *node, const Node *element) {
    return slice_equals(local_name(names_text(&page->names, node->name)),
                        names_text(&page->names, element->name));
}

/* The element's own end tag, even in a comment, would end its raw text for an HTML parser. */
static void disarm(Page *page, Node *element) {
    for (Node *node = element->first; node; node = node_following(node, element)) {
        if (page_is(page, node->name, SET_ACTIVE) || is_namesake(page, node, element)) {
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

static void read_fallback(Page *page, Node *element, const Observer *observer) {
    Node *text = element->first;
    if (!text || text->name != NAME_TEXT || text->flags & NODE_BLANK ||
        page_offset(page, text->text.at) == NOWHERE ||
        !page_find(page, FINDING_RAW_FALLBACK, element))
        return;
    unsigned facts = page->facts;
    page->facts |= PAGE_FALLBACK;
    Node *document = read_soup(page, text->text, observer);
    page->facts = facts | (page->facts & PAGE_TOO_DEEP);
    node_detach(text);
    Node *body = node_child(node_child(document, NAME_html), NAME_body);
    if (body)
        node_move_children(body, element);

    disarm(page, element);
}

/* Those that a fallback itself holds are disarmed, and so are not read in their turn. */
void read_fallbacks(Page *page, const Observer *observer) {
    for (size_t i = 0, count = page->raw_elements.count; i < count; i++)
        if (page_is(page, page->raw_elements.items[i]->name, SET_FALLBACK))
            read_fallback(page, page->raw_elements.items[i], observer);
}
