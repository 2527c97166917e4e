/* Keeps the rows that an XPath expression selected, and gives them their text. */
#include "formats/dtd/libxml_errors.h"
#include "program/teach/nodes/table.h"

enum { LIMIT_TEXT_MEBIBYTES = 256 };

/* Each run of white space becomes one space, and one at the start none. */
static void add_squeezed(Buffer *out, const char *text) {
    for (; *text; text++)
        if (!is_space(*text) || (out->length && out->bytes[out->length - 1] != ' '))
            buffer_add_byte(out, (char)(is_space(*text) ? ' ' : *text));
}

/* The parser limits the depth, so recursion is safe. */
static void add_string_value(Buffer *out, const xmlNode *children) {
    for (const xmlNode *node = children; node; node = node->next)
        if (node->type == XML_ELEMENT_NODE)
            add_string_value(out, node->children);
        else if (node->type == XML_TEXT_NODE && node->content)
            add_squeezed(out, as_chars(node->content));
}

/* The text of the element if it is selected, or else that of its selected attributes. */
static Slice selected_text(Buffer *text, const xmlNode *element) {
    text->length = 0;
    if (element->_private)
        add_string_value(text, element->children);
    for (const xmlAttr *each = element->properties; each; each = each->next) {
        if (each->_private && !element->_private) {
            add_squeezed(text, " ");
            add_string_value(text, each->children);
        }
    }
    return arena_copy(text->arena, slice_trim_end(buffer_text(text)));
}

void table_keep_marked(NodeTable *table) {
    Buffer text = {.arena = table->arena};
    size_t total = 0;
    for (size_t i = 0; i < table->rows.count; i++) {
        Row *row = &table->rows.items[i];
        row->kept = row->node->_private;
        for (const xmlAttr *each = attributes_of(row->node); each; each = each->next)
            row->kept = row->kept || each->_private;
        if (!row->kept || row->node->type != XML_ELEMENT_NODE)
            continue;
        row->text = selected_text(&text, row->node);
        total += row->text.length;
        if (total >> 20 >= LIMIT_TEXT_MEBIBYTES)
            arena_fail(table->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                       "limit: the selected elements hold more than %d MiB of text",
                       LIMIT_TEXT_MEBIBYTES);
    }
}
