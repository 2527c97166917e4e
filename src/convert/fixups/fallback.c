/* What iframe, noembed and noframes hold, now that it has been read as markup. */
#include "convert/fixups/fixups.h"

#include "repair/tree/markup.h"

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

void mend_fallback(Page *page, Node *element) {
    const Node *first = element->first;
    if (!first || (first->name == NAME_TEXT && !first->next))
        return;
    mend_controls(page, element);
    disarm(page, element);
}
