/* A browser reads the content of iframe, noembed and noframes as text. We read it as elements. */
#include "convert/fixups/fixups.h"

#include "repair/tree/markup.h"

static bool has_same_name(const Page *page, const Node *node, const Node *element) {
    return slice_equals(local_name(names_text(&page->names, node->name)),
                        names_text(&page->names, element->name));
}

/* An HTML parser ends an iframe at the first "</iframe>", even in a comment, so none may stay. */
static void comment_out_active(Page *page, Node *element) {
    for (Node *node = element->first; node; node = node_following(node, element)) {
        if (page_is(page, node->name, SET_ACTIVE) || has_same_name(page, node, element)) {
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

void fix_fallback(Page *page, Node *element) {
    const Node *first = element->first;
    if (!first || (first->name == NAME_TEXT && !first->next))
        return;
    fix_control_characters(page, element);
    comment_out_active(page, element);
}
