/* Moves a meta or link from the body to the head, as XHTML5 requires. */
#include "convert/fixups/fixups.h"

#include "base/bounds.h"

/* Inside a noscript, for example, the element applies only to some visitors. In the head it would
 * apply to all of them. */
static bool must_stay(const Page *page, const Node *element) {
    const Node *node = element->parent;
    for (int depth = 0; node && depth < LIMIT_OUTPUT_DEPTH; depth++, node = node->parent)
        if (page_is(page, node->name, SET_KEEPS_METADATA))
            return true;
    return false;
}

void fix_metadata(Page *page, Node *element) {
    Node *head = page_part(page, NAME_head);
    const Node *parent = element->parent;
    if (head && parent && parent != head && !must_stay(page, element) &&
        page_report(page, FINDING_METADATA_IN_BODY, element))
        node_insert(head, element, NULL);
}
