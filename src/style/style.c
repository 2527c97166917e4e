#include "style/style.h"

#include "base/buffer.h"

#include <stdlib.h>

static int by_rank(const void *left, const void *right) {
    const Style *a = *(const Style *const *)left, *b = *(const Style *const *)right;
    return a->rank != b->rank ? (a->rank < b->rank ? -1 : 1) : strcmp(a->name.at, b->name.at);
}

static void add_style(Buffer *out, const Style *style) {
    if (!style->is_rules) {
        buffer_format(out, ".soup-%s { %s }\n", style->name.at, style->css.at);
        return;
    }
    for (const char *c = style->css.at; *c; c++)
        if (*c == '&')
            buffer_format(out, ".soup-%s", style->name.at);
        else
            buffer_add_byte(out, *c);
    buffer_add_byte(out, '\n');
}

void style_page(Page *page) {
    Sheet *sheet = &page->sheet;
    sheet->prefix = SLICE("soup-");
    Node *head = node_child(node_child(page->document, NAME_html), NAME_head);
    if (!head || sheet->styles.count == 0)
        return;
    qsort(sheet->styles.items, sheet->styles.count, sizeof(Style *), by_rank);
    Buffer css = {.arena = page->arena};
    buffer_add_byte(&css, '\n');
    for (size_t i = 0; i < sheet->styles.count; i++)
        if (sheet->styles.items[i]->css.length)
            add_style(&css, sheet->styles.items[i]);
    if (css.length == 1)
        return;
    Node *element = node_new(page->arena, NAME_style, NOWHERE);
    node_set_attribute(page->arena, element, NAME_type, SLICE("text/css"));
    node_append(element, node_new_text(page->arena, buffer_text(&css), NOWHERE));
    Node *next = head->first;
    while (next && next->name != NAME_style && next->name != NAME_link)
        next = next->next;
    node_insert(head, element, next);
}
