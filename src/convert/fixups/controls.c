/* Removes the characters that XML forbids. This comes first, because the text that is left may be
 * blank, or equal to another element's ID. */
#include "convert/fixups/fixups.h"

#include "base/scan.h"
#include "base/xml_characters.h"

static const char *next_forbidden(const char *at, const char *end) {
    while ((at = scan(at, end, simd_suspect_in_xml)) < end &&
           !xml_forbidden_length(slice_between(at, end)))
        at++;
    return at;
}

/* A form feed or vertical tab separates words, so it becomes a space. */
static void clean(Page *page, Slice *text, uint32_t offset) {
    const char *end = slice_end(*text);
    if (text->length == 0 || next_forbidden(text->at, end) == end)
        return;
    Buffer kept = {.arena = page->arena};
    const char *from = text->at;
    for (const char *at = NULL; (at = next_forbidden(from, end)) < end;) {
        uint32_t place = page_offset(page, at);
        if (!page_report_at(page, FINDING_CONTROL_CHARACTER, place == NOWHERE ? offset : place))
            return;
        buffer_add(&kept, slice_between(from, at));
        buffer_add_string(&kept, *at == '\f' || *at == '\v' ? " " : "");
        from = at + xml_forbidden_length(slice_between(at, end));
    }
    buffer_add(&kept, slice_between(from, end));
    *text = buffer_text(&kept);
}

void fix_control_characters(Page *page, Node *root) {
    for (Node *node = root, *next = NULL; node; node = next) {
        next = node_following(node, root);
        if (node->name == NAME_TEXT || node->name == NAME_COMMENT)
            clean(page, &node->text, node->offset);
        for (Attribute *attribute = node_is_element(node) ? node->attributes : NULL; attribute;
             attribute = attribute->next)
            clean(page, &attribute->value, attribute->offset);
        if (node->name == NAME_TEXT && slice_is_blank(node->text))
            node->flags |= NODE_BLANK;
        if (node->name == NAME_TEXT && node->text.length == 0)
            node_detach(node);
    }
}
