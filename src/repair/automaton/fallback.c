/* The content of iframe, noembed and noframes was read as text. A browser without these elements
 * shows it as HTML, so we parse it now. */
#include "repair/automaton/machine.h"

static void read_fallback(Page *page, Node *element, const Observer *observer) {
    Node *text = element->first;
    if (!text || text->name != NAME_TEXT || text->flags & NODE_BLANK ||
        page_offset(page, text->text.at) == NOWHERE ||
        !page_report(page, FINDING_RAW_FALLBACK, element))
        return;
    unsigned facts = page->facts;
    page->facts |= PAGE_FALLBACK;
    Node *document = read_soup(page, text->text, observer);
    page->facts = facts | (page->facts & PAGE_TOO_DEEP);
    node_detach(text);
    Node *body = node_child(node_child(document, NAME_html), NAME_body);
    if (body)
        node_move_children(body, element);
}

/* A fallback inside another fallback stays text. */
void read_fallbacks(Page *page, const Observer *observer) {
    for (size_t i = 0, count = page->raw_elements.count; i < count; i++)
        if (page_is(page, page->raw_elements.items[i]->name, SET_FALLBACK))
            read_fallback(page, page->raw_elements.items[i], observer);
}
